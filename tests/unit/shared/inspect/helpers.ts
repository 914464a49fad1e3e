import { nodePlatform } from '../../../../electron/engine/inspector/platform'
import { inspect } from '../../../../shared/inspect/inspect'

export const NOW = Date.UTC(2027, 0, 1)
/** A clock that stands still: dates are fixed, and a slow machine meets no time limit. */
export const platform = { ...nodePlatform, now: () => NOW }

export const base64 = (content) => Buffer.from(content).toString('base64')
export const base64url = (content) => Buffer.from(content).toString('base64url')

export const look = (input, options) => inspect(input, platform, options)
export const everyFinding = (finding) => [finding, ...finding.children.flatMap(everyFinding)]
export const stepsOf = (finding) => finding.layers.map(({ step }) => step)
export const factsOf = (finding) => Object.fromEntries(finding.facts.map(({ name, value }) => [name, value]))
export const notesOf = (finding) =>
  everyFinding(finding)
    .flatMap(({ notes }) => notes.map(({ text }) => text))
    .join('\n')

/** The values inside a document: label to text, or to title for bytes. */
export const valuesOf = (input) =>
  Object.fromEntries(
    look(input).children.map(({ label, content, title }) => [label, typeof content === 'string' ? content : title]),
  )

export const PNG =
  'iVBORw0KGgoAAAANSUhEUgAAAAIAAAACCAIAAAD91JpzAAAAEElEQVR4nGNQmHABiBggFAAnTgYBKMTBDQAAAABJRU5ErkJggg=='
