import { useSignal } from '@preact/signals'
import type { RefObject } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'

/** Drawn beyond each edge, so that quick scrolling shows no gap. */
const SPARE_ROWS = 12

interface VisibleRows {
  /** For the element that scrolls. */
  box: RefObject<HTMLDivElement | null>
  onScroll: () => void
  /** In order. The current row is always among them, since it may hold the focus. */
  drawn: number[]
}

/** Which rows of a long list to draw. It keeps the current one in view; -1 is none. */
export function useVisibleRows(rows: readonly unknown[], rowPixels: number, current: number): VisibleRows {
  const box = useRef<HTMLDivElement>(null)
  const first = useSignal(0)
  const fitting = useSignal(0)

  function showCurrent(): void {
    const list = box.current
    if (!list) return
    const top = Math.max(0, current) * rowPixels
    list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + rowPixels - list.clientHeight))
    fitting.value = Math.ceil(list.clientHeight / rowPixels)
  }

  useLayoutEffect(() => {
    showCurrent()
    const observer = new ResizeObserver(showCurrent)
    if (box.current) observer.observe(box.current)
    return () => observer.disconnect()
  }, [current, rows])

  const start = Math.max(0, first.value - SPARE_ROWS)
  const length = Math.min(rows.length - start, fitting.value + 2 * SPARE_ROWS)
  const near = Array.from({ length }, (_, offset) => start + offset)
  const drawn = [...new Set(current < 0 ? near : [...near, current])].sort((a, b) => a - b)
  return { box, drawn, onScroll: () => (first.value = Math.floor((box.current?.scrollTop ?? 0) / rowPixels)) }
}
