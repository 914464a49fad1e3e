import fc from 'fast-check'
import { expect, test } from 'vitest'
import { placePopup, userChanges } from '../../../../../electron/main/popup/placement'

const size = { width: 800, height: 500 }
const leftDisplay = { x: -1920, y: 0, width: 1920, height: 1000 }
const mainDisplay = { x: 0, y: 25, width: 1400, height: 1000 }

test('opens a little above the centre of the given display', () => {
  expect(placePopup(leftDisplay, size)).toEqual({ x: -1360, y: 200, ...size })
})

test('returns to where it was left, unless that is on another or an unplugged display', () => {
  const leftAt = { x: -1800, y: 50 }
  expect(placePopup(leftDisplay, size, leftAt)).toEqual({ ...leftAt, ...size })
  expect(placePopup(mainDisplay, size, leftAt)).toEqual({ x: 300, y: 225, ...size })
})

test('always lies inside the work area, on whole pixels', () => {
  const place = fc.integer({ min: -5000, max: 5000 })
  const length = fc.integer({ min: 480, max: 5000 })
  const box = fc.record({ x: place, y: place, width: length, height: length })
  const staysInside = fc.property(box, box, (area, wanted) => {
    const { x, y, width, height } = placePopup(area, wanted, wanted)
    const margins = [x - area.x, y - area.y, area.x + area.width - x - width, area.y + area.height - y - height]
    expect(margins.every((margin) => Number.isInteger(margin) && margin >= 0)).toBe(true)
  })
  fc.assert(staysInside, { seed: 1 })
})

test('tells a move or resize from the rounding of fractional scaling', () => {
  const placed = { x: 10, y: 10, ...size }
  expect(userChanges(placed, { x: 9, y: 11, width: 802, height: 501 })).toEqual({})
  expect(userChanges(placed, { ...placed, x: 90 })).toEqual({ position: { x: 90, y: 10 } })
  expect(userChanges(placed, { ...placed, height: 600 })).toEqual({ size: { width: 800, height: 600 } })
})
