import { hasTimeToSpare } from '../deadline'
import { Rational } from '../number/rational'

export interface Sample {
  x: Rational
  /** NaN where the function has no value. */
  y: number
}

type Sampler = (x: Rational) => Sample
type Point = [x: number, y: number]

const MAX_HALVINGS = 24
const SAMPLES_A_STEP = 100
const CLIMBS = 10
/** As a share of the graph's height: about a pixel. */
const STRAIGHT_ENOUGH = 1 / 500

const middleOf = (a: Sample, b: Sample): Rational => a.x.add(b.x).multiply(Rational.HALF)

/** Whether the sample that is farthest from `level` is next to a pole: closing in on it, the height keeps growing. */
export function hasPole(samples: Sample[], level: number, sample: Sampler): boolean {
  const distance = ({ y }: Sample): number => Math.abs(y - level) || 0
  const peak = samples.reduce((best, next) => (distance(next) > distance(best) ? next : best))
  const index = samples.indexOf(peak)
  let [left, top, right] = [samples[index - 1] ?? peak, peak, samples[index + 1] ?? peak]
  for (let i = 0; i < CLIMBS; i++) {
    const [before, after] = [sample(middleOf(left, top)), sample(middleOf(top, right))]
    if (distance(before) > Math.max(distance(top), distance(after))) [top, right] = [before, top]
    else if (distance(after) > distance(top)) [left, top] = [top, after]
    else [left, right] = [before, after]
  }
  return distance(top) > 10 * distance(peak)
}

/**
 * Joins samples into curves. A step is halved until it is straight; one that never gets straight, however short, holds
 * a pole or a jump, and is left open.
 */
export function trace(samples: Sample[], [min, max]: [number, number], sample: Sampler): Point[][] {
  const height = max - min
  const curves: Point[][] = [[]]
  let budget = 0

  function lift(): void {
    if (curves.at(-1)!.length > 0) curves.push([])
  }

  function visit({ x, y }: Sample): void {
    if (Number.isNaN(y)) lift()
    else curves.at(-1)!.push([x.toNumber(), Math.min(Math.max(y, min - 100 * height), max + 100 * height)])
  }

  function join(a: Sample, b: Sample, halvings: number): void {
    if (Number.isNaN(a.y) && Number.isNaN(b.y)) return
    if (halvings === MAX_HALVINGS || budget-- <= 0) {
      if (Math.abs(b.y - a.y) > 4 * STRAIGHT_ENOUGH * height) lift()
      return visit(b)
    }
    const middle = sample(middleOf(a, b))
    const heights = [a.y, middle.y, b.y]
    const isOutOfSight = heights.every((y) => y > max) || heights.every((y) => y < min)
    if (isOutOfSight || Math.abs(middle.y - (a.y + b.y) / 2) < STRAIGHT_ENOUGH * height) return visit(b)
    join(a, middle, halvings + 1)
    join(middle, b, halvings + 1)
  }

  const direction = (i: number): number => Math.sign((samples[i]?.y ?? NaN) - (samples[i - 1]?.y ?? NaN))

  samples.forEach((next, i) => {
    // Short of time, a step that goes the way of both its neighbours is drawn unchecked, and any other is left open.
    const isHurried = !hasTimeToSpare(1 / 2)
    budget = isHurried ? 0 : SAMPLES_A_STEP
    if (i === 0 || (isHurried && direction(i - 1) === direction(i) && direction(i) === direction(i + 1))) visit(next)
    else join(samples[i - 1]!, next, 0)
  })
  return curves.filter((curve) => curve.length > 0)
}
