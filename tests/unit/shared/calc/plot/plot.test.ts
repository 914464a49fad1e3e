import { expect, test } from 'vitest'
import { resultOf, scopeAfter } from '../session'

/** Whether a drawn piece, in view at least in part, passes over x. */
function crosses({ curves, y }, x) {
  const isInView = (a, b) => Math.min(a[1], b[1]) < y.max && Math.max(a[1], b[1]) > y.min
  return curves.some((curve) => curve.slice(1).some((b, i) => curve[i][0] <= x && x <= b[0] && isInView(curve[i], b)))
}

test.each([
  ['tan(x)', [-Math.PI / 2, Math.PI / 2, (5 * Math.PI) / 2]],
  ['1/x', [0]],
  ['1/(x - 0.013)', [0.013]],
  ['1/(x - 0.025)^2', [0.025]],
  ['x + 0.001/(x - pi)', [Math.PI]],
  ['floor(x + 0.01)', [0.99, -3.01]],
  ['tan(5x)', [Math.PI / 10, (25 * Math.PI) / 10]],
])('no line crosses a pole or a jump of %s', (body, breaks) => {
  const plot = resultOf(`plot ${body}`)
  expect(breaks.filter((x) => crosses(plot, x))).toEqual([])
  expect(crosses(plot, 6.2832)).toBe(true)
})

test.each(['x^3', 'cbrt(x - 0.01)', 'atan(100x)', 'abs(x)', 'sin(5x)'])('%s is one unbroken curve', (body) => {
  expect(resultOf(`plot ${body}`).curves).toHaveLength(1)
})

test('the points lie on the function, and the read-out is rounded correctly', () => {
  const { curves, readings, x } = resultOf('plot sin(x)/x from -2 to 2pi')
  expect([x.min, x.max]).toEqual([-2, expect.closeTo(2 * Math.PI, 9)])
  for (const [at, height] of curves.flat()) expect(height).toBeCloseTo(Math.sin(at) / at, 9)
  expect(readings.find((reading) => reading.x === 1).text).toMatch(/x = 1 +y ≈ 0\.841471$/)
  expect(readings.find((reading) => reading.x === 0).text).toContain('no value')
})

test('a pole does not flatten the graph, and a narrow peak is not cut off', () => {
  expect(resultOf('plot 1/(x - 0.001)').y.max).toBeLessThan(10)
  expect(resultOf('plot exp(-10x^2)').y.max).toBeGreaterThan(1)
})

test('a curve reaches the edge of its domain', () => {
  expect(resultOf('plot sqrt(x - 0.013),-1,1').curves[0][0][0]).toBeCloseTo(0.013, 4)
})

test('the default range suits the angle mode, and a function may be named alone', () => {
  expect(resultOf('plot sin', { angle: 'deg' }).x.max).toBe(360)
  expect(resultOf('plot f', { angle: 'deg', scope: scopeAfter(['f(t) = t^2']) }).x.max).toBe(10)
})

test.each([
  ['plot sqrt(-1 - x^2)', 'nothing to draw'],
  ['plot x from 2 to 1', 'smaller number'],
  ['plot x from 0 to 1e999', 'too wide'],
  ['plot', 'Say what to plot'],
])('%s is refused', (line, cause) => expect(resultOf(line).message).toContain(cause))
