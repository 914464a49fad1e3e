import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import './binary.css'

const ROW_PIXELS = 20
/** Chromium caps an element's height, so beyond this the scrollbar stands for more than a pixel a pixel. */
const MAX_SCROLL_PIXELS = 8_000_000
const WIDE_PIXELS = 570

const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0')
const printable = (byte: number): string => (byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : '·')

interface Props {
  bytes: Uint8Array
  /** Bytes to mark and bring into view. */
  marked?: { start: number; end: number }
}

/** The cells from `start` to `end` are marked. Either may lie outside the row. */
function Cells({ cells, gap, start, end }: { cells: string[]; gap: string; start: number; end: number }): VNode {
  const [from, to] = [Math.max(0, start), Math.min(cells.length, end)]
  if (from >= to) return <>{cells.join(gap)}</>
  return (
    <>
      {cells.slice(0, from).map((cell) => cell + gap)}
      <mark>{cells.slice(from, to).join(gap)}</mark>
      {cells.slice(to).map((cell) => gap + cell)}
    </>
  )
}

/** Offsets, bytes and their ASCII. Only the visible rows are drawn. */
export function HexView({ bytes, marked }: Props): VNode {
  const box = useRef<HTMLDivElement>(null)
  const frame = useSignal({ top: 0, width: 0, height: 0 })

  function measure(): void {
    const { scrollTop: top = 0, clientWidth: width = 0, clientHeight: height = 0 } = box.current ?? {}
    frame.value = { top, width, height }
  }

  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure)
    if (box.current) observer.observe(box.current)
    return () => observer.disconnect()
  }, [])
  useLayoutEffect(() => box.current?.scrollTo(0, 0), [bytes])

  const { top, width, height } = frame.value
  const perRow = width >= WIDE_PIXELS ? 16 : 8
  const rowCount = Math.ceil(bytes.length / perRow)
  const visible = Math.min(rowCount, Math.max(1, Math.floor(height / ROW_PIXELS) - 1))
  const total = Math.min((rowCount + 1) * ROW_PIXELS, MAX_SCROLL_PIXELS)
  const first = Math.round((rowCount - visible) * Math.min(1, top / Math.max(1, total - height)))

  useLayoutEffect(() => {
    if (!marked || rowCount <= visible) return
    const [startRow, endRow] = [Math.floor(marked.start / perRow), Math.ceil(marked.end / perRow)]
    if (startRow >= first && Math.min(endRow, startRow + visible) <= first + visible) return
    box.current?.scrollTo(0, (startRow / (rowCount - visible)) * (total - height))
  }, [marked, perRow, height])

  return (
    <div ref={box} class="well hex-view" role="region" aria-label="Bytes in hex" tabIndex={0} onScroll={measure}>
      <div style={{ height: `${total}px` }}>
        <div class="hex-rows">
          {Array.from({ length: visible }, (_, index) => {
            const offset = (first + index) * perRow
            const row = [...bytes.subarray(offset, offset + perRow)]
            const span = { start: (marked?.start ?? 0) - offset, end: (marked?.end ?? 0) - offset }
            return (
              <div key={offset}>
                <span class="hex-aside">{`${hex(offset, 8)}  `}</span>
                <Cells cells={row.map((byte) => hex(byte, 2))} gap=" " {...span} />
                {' '.repeat((perRow - row.length) * 3 + 2)}
                <span class="hex-aside">
                  <Cells cells={row.map(printable)} gap="" {...span} />
                </span>
              </div>
            )
          })}
        </div>
      </div>
    </div>
  )
}
