import type { Point, Rectangle, Size } from 'electron'

export const SMALLEST_POPUP: Size = { width: 480, height: 380 }

const clamp = (value: number, low: number, high: number): number => Math.round(Math.max(low, Math.min(value, high)))

const holds = (area: Rectangle, { x, y }: Point): boolean =>
  x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height

/** Wholly inside `workArea`: where the user left it if that is on this display, else a little above the centre. */
export function placePopup(workArea: Rectangle, size: Size, leftAt?: Point): Rectangle {
  const width = clamp(size.width, SMALLEST_POPUP.width, workArea.width)
  const height = clamp(size.height, SMALLEST_POPUP.height, workArea.height)
  const spare = { x: workArea.width - width, y: workArea.height - height }
  const { x, y } =
    leftAt && holds(workArea, { x: leftAt.x + width / 2, y: leftAt.y + height / 2 })
      ? leftAt
      : { x: workArea.x + spare.x / 2, y: workArea.y + spare.y * 0.4 }
  return { x: clamp(x, workArea.x, workArea.x + spare.x), y: clamp(y, workArea.y, workArea.y + spare.y), width, height }
}

/** What the user changed. Fractional scaling moves bounds by a pixel or two, which must not add up over time. */
export function userChanges(placed: Rectangle, actual: Rectangle): { size?: Size; position?: Point } {
  const differs = (...keys: (keyof Rectangle)[]): boolean => keys.some((key) => Math.abs(placed[key] - actual[key]) > 2)
  return {
    size: differs('width', 'height') ? { width: actual.width, height: actual.height } : undefined,
    position: differs('x', 'y') ? { x: actual.x, y: actual.y } : undefined,
  }
}
