/** From best to worst. An input gets the worst verdict of any of its values. */
export const VERDICTS = ['right', 'noisy', 'left alone', 'wrong with a note', 'wrong without a note']

/** A repair or a remark says that the result is whole, so it excuses nothing. */
const WARNINGS = ['guess', 'partial', 'limit', 'fault']
/** Layers with a checksum or a marker, which may be peeled below a stored value. */
const PROVEN_STEPS = ['gzip', 'zlib', 'zstd', 'jwt', 'pem']
/** Two texts that share a run of this many characters come from the same place. */
const SHARED_RUN = 12

export const bytesOf = (content) => Buffer.from(content)

const LOOSENERS = {
  /** Mail in transit may change line ends and the blanks before them. */
  'line ends': (text) =>
    text
      .split('\n')
      .map((line) => line.trimEnd())
      .join('\n')
      .trimEnd(),
  spacing: (text) => text.replace(/[ \t\r\n]+/g, ' ').trim(),
}

function isForm(content, { forms, ignores }) {
  const loosened = (bytes) => (ignores ? Buffer.from(LOOSENERS[ignores](bytes.toString('latin1')), 'latin1') : bytes)
  const shown = loosened(bytesOf(content))
  return forms.some((form) => loosened(form).equals(shown))
}

/** Whether the finding ends at the value, or passes through it on a way that is allowed. */
function shows(finding, value, isTrue) {
  if (isForm(finding.content, value)) return true
  const reached = finding.layers.findIndex(({ content }, i) => i > 0 && isForm(content, value))
  if (reached < 0) return false
  const further = finding.layers.slice(reached)
  return value.isStored ? further.some(({ step }) => PROVEN_STEPS.includes(step)) : isTrue(finding, further)
}

function comesFrom(finding, { source }) {
  if (source === undefined) return true
  const own = bytesOf(finding.layers[0].content).toString().replace(/\s/g, '')
  if (own.length < SHARED_RUN || source.length < SHARED_RUN) return source.includes(own) || own === source
  for (let at = 0; at + SHARED_RUN <= own.length; at += SHARED_RUN)
    if (source.includes(own.slice(at, at + SHARED_RUN))) return true
  return false
}

/** Each finding, with the notes of those above it. */
function flatten(finding, notesAbove = []) {
  const notes = [...notesAbove, ...finding.notes]
  return [{ finding, notes }, ...finding.children.flatMap((child) => flatten(child, notes))]
}

const toldBy = (finding) =>
  flatten(finding)
    .flatMap(({ finding: { facts, structure } }) => [...facts.map(({ value }) => value), structure?.json ?? ''])
    .join('\n')

const wrong = ({ finding, notes }, value, why) => ({
  verdict: notes.some(({ kind }) => WARNINGS.includes(kind)) ? 'wrong with a note' : 'wrong without a note',
  finding,
  value,
  why,
})

function judgeShown(shown, value) {
  const { finding } = shown
  for (const [name, expected] of Object.entries(value.facts ?? {})) {
    const fact = finding.facts.find((fact) => fact.name === name)
    if (!fact) return { verdict: 'left alone', finding, value, why: `no fact "${name}"` }
    if (!fact.value.startsWith(expected)) return wrong(shown, value, `${name} is ${expected}, not ${fact.value}`)
  }
  const told = value.tells?.length ? toldBy(finding) : ''
  const untold = value.tells?.find((text) => !told.includes(text))
  if (untold !== undefined) return { verdict: 'left alone', finding, value, why: `does not tell "${untold}"` }
  return { verdict: 'right' }
}

/**
 * Judges the findings of one input.
 * - `wanted`: the values that must be shown whole. Each has the byte strings that count as its `forms`, and may have
 *   its encoded `source`, `facts`, strings that it `tells`, what the comparison `ignores`, and whether it `isStored`.
 *   One that `isOptional` may be left alone, but not shown wrong.
 * - `isTrue(finding, further)`: whether a reading that was not asked for is true. `further` are the layers that it
 *   peeled below a wanted value, if it did.
 * - `isMisread(finding)`: whether it is a part of a true reading, or one with more bytes than belong to it.
 */
export function judge(root, { wanted, isTrue, isMisread = () => false }) {
  const all = flatten(root)
  const results = [{ verdict: 'right' }]
  const accounted = new Set()
  const missing = []
  for (const value of wanted) {
    const matches = all.filter(({ finding }) => shows(finding, value, isTrue))
    for (const match of matches) accounted.add(match)
    if (matches.length > 0) results.push(judgeShown(matches[0], value))
    else missing.push(value)
  }
  for (const value of missing.filter(({ isOptional }) => !isOptional))
    results.push({ verdict: 'left alone', value, why: 'not shown' })
  for (const extra of all.filter((shown) => shown.finding.layers.length > 0 && !accounted.has(shown))) {
    const { finding } = extra
    if (isTrue(finding)) continue
    const mangled = missing.find((value) => comesFrom(finding, value))
    if (mangled) results.push(wrong(extra, mangled, 'shown in place of the value'))
    else if (isMisread(finding)) results.push(wrong(extra, undefined, 'a value cut in the wrong place'))
    else results.push({ verdict: 'noisy', finding, why: 'decodes what is not encoded' })
  }
  return results.reduce((a, b) => (VERDICTS.indexOf(b.verdict) > VERDICTS.indexOf(a.verdict) ? b : a))
}

export const countOf = (results, verdict) => results.filter((result) => result.verdict === verdict).length

const excerpt = (content) => {
  const bytes = bytesOf(content)
  const text = bytes.toString()
  return `${bytes.length} bytes ${JSON.stringify(text.length > 120 ? `${text.slice(0, 80)}…${text.slice(-40)}` : text)}`
}

/** Why an input is not right, for a person who is to mend it. */
export function explain({ verdict, why, finding, value }) {
  const lines = [`${verdict}: ${why}`]
  if (value) lines.push(`wanted ${excerpt(value.forms[0])}`)
  if (finding) {
    const steps = finding.layers.map(({ step }) => step).join(', ')
    lines.push(`shown  ${excerpt(finding.content)}`, `as     ${finding.label}: ${steps} → ${finding.title}`)
    if (finding.layers.length > 0) lines.push(`from   ${excerpt(finding.layers[0].content)}`)
    lines.push(...finding.notes.map(({ text }) => `note   ${text}`))
  }
  return lines.join('\n    ')
}

/** One row for each value of `results[].kind`, and one for all. */
export function printVerdicts(results) {
  const row = (some) => ({
    inputs: some.length,
    ...Object.fromEntries(VERDICTS.map((verdict) => [verdict, countOf(some, verdict)])),
  })
  const kinds = [...new Set(results.map(({ kind }) => kind))]
  const rows = kinds.map((kind) => [kind, row(results.filter((result) => result.kind === kind))])
  console.table(Object.fromEntries([...rows, ['all', row(results)]]))
}
