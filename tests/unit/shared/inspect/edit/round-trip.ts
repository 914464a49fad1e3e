import { isSamePlace, stepTo, valuesLabelled } from '../../../../../shared/inspect/edit/find-by-path'
import { plainValuesOf } from '../../../../../shared/inspect/tree/plain-values'
import { look, stepsOf } from '../helpers'

const valuesIn = (finding) => [...finding.children, ...plainValuesOf(finding)]
const sourceOf = ({ layers, content }) => layers[0]?.content ?? content

/** For every value in a finding, and the finding itself: the findings from the root down to it. */
export const trailsOf = (finding) => [
  [finding],
  ...valuesIn(finding).flatMap((value) => trailsOf(value).map((trail) => [finding, ...trail])),
]

export const pathOf = (trail) => trail.slice(1).map(stepTo)

/** What lies under the layers that `old` had, whether the search now finds fewer of them or more. */
function underSameLayers(finding, old, isLast) {
  const steps = stepsOf(old)
  // A plain value of an address gets escapes if it needs them.
  if (stepsOf(finding).join() === steps.join() || (isLast && steps.length === 0)) return finding
  const read = look(sourceOf(finding), { readAs: steps })
  const deeper = read.layers[steps.length]
  const result = deeper ? look(deeper.content, { readAs: [] }) : read
  return { ...result, label: old.label, layers: read.layers.slice(0, steps.length) }
}

/** The same trail in an edited input. It is shorter where a value is no longer found. */
export function followAgain(trail, edited) {
  const found = [underSameLayers(look(edited), trail[0], trail.length === 1)]
  for (const [depth, old] of trail.slice(1).entries()) {
    const [before, after] = [trail[depth], found[depth]].map((parent) => valuesLabelled(parent, old.label))
    const rank = before.findIndex((value) => isSamePlace(value, old))
    if (before.length !== after.length || rank < 0) break
    found.push(underSameLayers(after[rank], old, old === trail.at(-1)))
  }
  return found
}

/** The sources of the values beside a trail, without their labels, which hold line numbers. */
export const valuesBeside = (trail, withPlainValues = true) =>
  trail.slice(0, -1).map((parent, depth) => {
    const { label } = trail[depth + 1]
    return (withPlainValues ? valuesIn(parent) : parent.children)
      .filter((value) => value.label !== label && !label.startsWith(`${value.label}: `))
      .map(sourceOf)
      .sort()
  })
