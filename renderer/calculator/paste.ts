/** One number, with its sign, currency or unit. */
const CELL = /^[-+−]?[$€£¥₹]?[-+−]?[.,]?\d[\d.,_'’\s]*(?:e[-+]?\d+\s?)?(?:[%€]|[a-zµ°]{1,7})?$/i

/** On one line, such a comment would swallow the lines after it. */
const LINE_COMMENT = /\s(?:#|\/\/\s?[a-z]{2,}\s[a-z]).*/i

/** Pasted text as one line. A column of numbers becomes their sum, or the arguments of the call that `before` opens. */
export function asOneLine(text: string, before = ''): string {
  const trimmed = text.replace(/^[\r\n]+/, '').trimEnd()
  const cells = trimmed.split(/[\r\n\t]+/).flatMap((cell) => cell.trim() || [])
  if (cells.length > 1 && cells.every((cell) => CELL.test(cell))) {
    const list = cells.map((cell) => cell.replace(/,$/, '')).join('; ')
    return /\w\($/.test(before) ? list : `sum(${list})`
  }
  const lines = trimmed.split(/[\r\n]+/)
  return (
    lines
      .map((line, i) => (i < lines.length - 1 ? line.replace(LINE_COMMENT, '') : line))
      .join('\n')
      // One space between digits would group them.
      .replace(/(?<=\d)[\n\t]+(?=\d)/g, '  ')
      .replace(/[\n\t]+/g, ' ')
  )
}
