import { distance } from 'fastest-levenshtein'
import { failed, succeeded, type Outcome } from '../../base/outcome'
import { shortened } from '../model/content'
import type { Finding } from '../model/finding'
import type { Place } from '../model/place'
import { plainValuesOf } from '../tree/plain-values'
import type { PathStep } from './types'

const MOST_LISTED = 20
const LONGEST_LISTED = 80
/** `id#2` is the second value labelled `id`. */
const RANK = /#([1-9]\d{0,5})$/

/** Outermost first. */
const startsOf = (place: Place | undefined): number[] => (place ? [...startsOf(place.outer), place.start] : [])
const startOf = ({ place }: Finding): number | undefined => startsOf(place)[0]

/** The step that leads to this value and no other. */
export function stepTo({ label, place }: Finding): PathStep {
  const [start, ...within] = startsOf(place)
  return { label, start, within }
}

export const isSamePlace = (a: Finding, b: Finding): boolean => startsOf(a.place).join() === startsOf(b.place).join()

/** Parts, which have no place, come first. */
function byPlace(a: Finding, b: Finding): number {
  const [first, second] = [startsOf(a.place), startsOf(b.place)]
  const depth = first.findIndex((start, index) => start !== second[index])
  return depth < 0 ? first.length - second.length : first[depth]! - (second[depth] ?? -1)
}

/** Safe in a one-line message. */
const quoted = (label: string): string =>
  `"${shortened(label, LONGEST_LISTED).replace(/[\p{C}\p{Zl}\p{Zp}]/gu, '\ufffd')}"`

function listOf(items: string[]): string {
  const more = items.length - MOST_LISTED
  return items.slice(0, MOST_LISTED).join(', ') + (more > 0 ? `, and ${more.toLocaleString('en-US')} more` : '')
}

/** Children and plain values alike, in the order of the text. Without a label, all of them. */
export function valuesLabelled(parent: Finding, label?: string): Finding[] {
  const children = parent.children.filter((child) => child.label === (label ?? child.label))
  // A text with one encoded word in it lends that word its label.
  const holders = new Set(
    children.flatMap((child) => (child.place?.outer ? `${startsOf(child.place.outer).join()} ${child.label}` : [])),
  )
  const plain = plainValuesOf(parent, label).filter(
    (value) => !holders.has(`${startsOf(value.place).join()} ${value.label}`),
  )
  return [...children, ...plain].sort(byPlace)
}

export const listLabels = (values: Finding[]): string => listOf(values.map(({ label }) => quoted(label)))

function unknownLabel(parent: Finding, label: string): Outcome<never> {
  const labels = [...new Set(valuesLabelled(parent).map((value) => value.label))]
  const start = `No value is labelled ${quoted(label)}`
  if (labels.length === 0) return failed(`${start}: there are no labelled values here.`)
  if (labels.length <= MOST_LISTED) return failed(`${start}. The labels are ${listOf(labels.map(quoted))}.`)
  const wanted = label.slice(0, LONGEST_LISTED)
  const ranked = labels.map((other) => ({ other, far: other.includes(wanted) ? 0 : distance(wanted, other) }))
  const nearest = ranked.sort((a, b) => a.far - b.far).map(({ other }) => quoted(other))
  return failed(`${start}. The nearest labels are ${listOf(nearest)}.`)
}

/** The values themselves may be secrets, so only their lines are given. */
function doubledLabel({ content }: Finding, label: string, values: Finding[]): Outcome<never> {
  const choices = values.map((value, index) => {
    const start = index < MOST_LISTED ? startOf(value) : undefined
    const line = typeof content === 'string' && start !== undefined && content.slice(0, start).split('\n').length
    return `${quoted(`${label}#${index + 1}`)}${line ? ` (line ${line})` : ''}`
  })
  return failed(`${values.length} values are labelled ${quoted(label)}. Choose one of ${listOf(choices)}.`)
}

function valuesAt(parent: Finding, { label, start, within }: PathStep): Finding[] {
  if (start === undefined) return valuesLabelled(parent, label)
  const isMeant = (value: Finding): boolean =>
    value.label === label && startOf(value) === start && (!within || stepTo(value).within!.join() === within.join())
  const children = parent.children.filter(isMeant)
  return children.length > 0 ? children : plainValuesOf(parent, label).filter(isMeant)
}

function choose(parent: Finding, step: PathStep): Outcome<Finding> {
  const { label } = step
  const values = valuesAt(parent, step)
  if (values.length > 0) return values.length === 1 ? succeeded(values[0]!) : doubledLabel(parent, label, values)
  const rank = RANK.exec(label)
  const value = rank && valuesLabelled(parent, label.slice(0, rank.index))[Number(rank[1]) - 1]
  return value ? succeeded(value) : unknownLabel(parent, label)
}

/** The value that a step leads to. `root` carries the note if time ran out. */
export function findValue(parent: Finding, step: PathStep, root: Finding): Outcome<Finding> {
  const chosen = choose(parent, step)
  const limit = [...parent.notes, ...root.notes].find(({ kind }) => kind === 'limit')
  if (!limit) return chosen
  if (!chosen.ok) return failed(`${chosen.message} ${limit.text}`)
  // Past the place where the search stopped, an encoded value would pass for a plain one.
  const last = parent.children.at(-1)
  const wasSearched =
    parent.children.includes(chosen.value) || (startOf(chosen.value) ?? 0) < ((last && startOf(last)) ?? 0)
  return wasSearched ? chosen : failed(`${quoted(step.label)} was not searched. ${limit.text}`)
}
