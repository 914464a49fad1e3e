/** White space, also as a string literal or a shell writes it, and the invisible characters that pages add. */
export const GAP = /(?:[\s\u00ad\u200b-\u200d\u2060]|\\{1,4}[nrt]|\\(?=[\r\n])){1,1024}/g
const LINE_BREAK = /[\r\n]|\\[nr]/
/** A line with more groups than this is taken to be the only one. */
const MOST_GROUPS = 4096

/** So many digits, and what follows them. */
interface Group {
  length: number
  gap: string
}

/** The groups that open a text, and those that repeat after them. */
interface Layout {
  opening: Group[]
  repeating: Group[]
}

interface LayoutOptions {
  /** A global pattern for what stands between digits. */
  gap?: RegExp
  /** The width of a line, for a source that is too short to show one. */
  usual?: { width: number; lineBreak: string }
}

const digitsIn = (groups: Group[]): number => groups.reduce((sum, { length }) => sum + length, 0)

/** The first line may be shorter than the others, where a name stands before it. So the second is the model. */
function readLayout(body: string, gap: RegExp): Layout {
  const lines: Group[][] = []
  let line: Group[] = []
  let start = 0
  for (const { 0: text, index } of body.matchAll(gap)) {
    line.push({ length: index - start, gap: text })
    start = index + text.length
    if (LINE_BREAK.test(text)) {
      lines.push(line)
      line = []
    }
    if (lines.length === 2 || line.length === MOST_GROUPS) break
  }
  const [first, second] = lines
  const rest = line.length === MOST_GROUPS ? 0 : body.length - start
  if (first && second) return { opening: first, repeating: second }
  if (first) {
    const length = digitsIn(line) + rest
    return { opening: first, repeating: length > digitsIn(first) ? [{ length, gap: first.at(-1)!.gap }] : first }
  }
  const size = line.at(-1)?.length ?? 0
  const isRegular = rest <= size && line.slice(1).every(({ length }) => length === size)
  return { opening: line, repeating: isRegular ? line.slice(-1) : [] }
}

function applyLayout(digits: string, { opening, repeating }: Layout): string {
  const repeats = digitsIn(repeating) > 0
  let text = ''
  for (let start = 0, index = 0; ; index++) {
    const group = opening[index] ?? (repeats ? repeating[(index - opening.length) % repeating.length] : undefined)
    if (!group || start + group.length >= digits.length) return text + digits.slice(start)
    text += digits.slice(start, (start += group.length)) + group.gap
  }
}

/** The gaps at either end of a text, and what lies between them. */
function splitEnds(source: string, gap: RegExp): [before: string, body: string, after: string] {
  let [start, end] = [0, source.length]
  for (const { 0: text, index } of source.matchAll(gap)) {
    if (index === 0) start = text.length
    else if (index + text.length === source.length) end = index
  }
  return [source.slice(0, start), source.slice(start, end), source.slice(end)]
}

/** Sets digits in the lines and groups of `source`: its width, line ends, indent and separators. */
export function layOutLike(source: string, digits: string, { gap = GAP, usual }: LayoutOptions = {}): string {
  const [before, body, after] = splitEnds(source, gap)
  const layout = readLayout(body, gap)
  if (usual && layout.opening.length === 0 && body.length <= usual.width)
    layout.repeating = [{ length: usual.width, gap: usual.lineBreak }]
  return before + applyLayout(digits, layout) + after
}
