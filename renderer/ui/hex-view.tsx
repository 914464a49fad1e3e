import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import './binary.css'

const ROW_PIXELS = 20
/** Chromium caps an element's height, so beyond this the scrollbar stands for more than a pixel a pixel. */
const MAX_SCROLL_PIXELS = 8_000_000
const WIDE_PIXELS = 600

const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0')
const printable = (byte: number): string => (byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : '·')

/** Offsets, bytes and their ASCII. Only the visible rows are drawn. */
export function HexView({ bytes }: { bytes: Uint8Array }): VNode {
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

  return (
    <div ref={box} class="well hex-view" role="region" aria-label="Bytes in hex" tabIndex={0} onScroll={measure}>
      <div style={{ height: `${total}px` }}>
        <div class="hex-rows">
          {Array.from({ length: visible }, (_, index) => {
            const offset = (first + index) * perRow
            const row = [...bytes.subarray(offset, offset + perRow)]
            return (
              <div key={offset}>
                <span class="hex-aside">{hex(offset, 8)}</span>
                {`  ${row
                  .map((byte) => hex(byte, 2))
                  .join(' ')
                  .padEnd(perRow * 3)} `}
                <span class="hex-aside">{row.map(printable).join('')}</span>
              </div>
            )
          })}
        </div>
      </div>
    </div>
  )
}
