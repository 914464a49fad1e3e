import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { BlurWatch } from '../../../../../electron/main/popup/blur-watch'

let onLeft, watch
beforeEach(() => {
  vi.useFakeTimers()
  onLeft = vi.fn()
  watch = new BlurWatch(onLeft)
  watch.shown()
})
afterEach(() => vi.useRealTimers())

test('a tray click that follows its own blur still finds the popup in use', () => {
  vi.advanceTimersByTime(5000)
  watch.blurred()
  vi.advanceTimersByTime(50)
  expect([watch.hasLeft, onLeft.mock.calls.length]).toEqual([false, 0])
  vi.advanceTimersByTime(50)
  expect([watch.hasLeft, onLeft.mock.calls.length]).toEqual([true, 1])
})

test('a blur just after showing counts only if the focus stays away', () => {
  watch.blurred()
  vi.advanceTimersByTime(300)
  watch.reset()
  vi.runAllTimers()
  expect(onLeft).not.toHaveBeenCalled()

  watch.blurred()
  vi.runAllTimers()
  expect(onLeft).toHaveBeenCalledOnce()
})
