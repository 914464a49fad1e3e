import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { useId, useLayoutEffect, useMemo, useRef } from 'preact/hooks'
import type { PlotAxis, PlotResult } from '../../shared/calc/protocol'
import './plot.css'

const MARGIN = { top: 22, right: 14, bottom: 22 }
const LABEL = { characterWidth: 6.6, height: 16, gap: 8 }
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  PageDown: -20,
  PageUp: 20,
  Home: -Infinity,
  End: Infinity,
}

const clamp = (value: number, min: number, max: number): number => Math.min(Math.max(value, min), max)
const widthOfLabels = ({ ticks }: PlotAxis): number =>
  Math.max(...ticks.map(({ label }) => label.length)) * LABEL.characterWidth + LABEL.gap

/** Every so many ticks, counted from 0 where it is one of them, so that the labels do not touch. */
function spaced({ ticks }: PlotAxis, length: number, room: number): PlotAxis['ticks'] {
  const every = Math.ceil((room * ticks.length) / Math.max(length, 1))
  const origin = Math.max(
    0,
    ticks.findIndex(({ at }) => at === 0),
  )
  return ticks.filter((_, index) => (index - origin) % every === 0)
}

/** Where the graph lies in a box of this size, and how its numbers map to pixels. */
class Frame {
  readonly left: number
  readonly top = MARGIN.top
  readonly width: number
  readonly height: number

  constructor(
    private readonly plot: PlotResult,
    box: { width: number; height: number },
  ) {
    this.left = widthOfLabels(plot.y) + LABEL.gap
    this.width = Math.max(1, box.width - this.left - MARGIN.right)
    this.height = Math.max(1, box.height - MARGIN.top - MARGIN.bottom)
  }

  x = (value: number): number =>
    this.left + ((value - this.plot.x.min) / (this.plot.x.max - this.plot.x.min)) * this.width
  y = (value: number): number =>
    this.top + ((this.plot.y.max - value) / (this.plot.y.max - this.plot.y.min)) * this.height
}

function Axes({ plot, frame }: { plot: PlotResult; frame: Frame }): VNode {
  const { left, top, width, height } = frame
  return (
    <>
      {spaced(plot.x, width, widthOfLabels(plot.x)).map(({ at, label }) => (
        <g key={at} class={at === 0 ? 'axis' : 'grid'} transform={`translate(${frame.x(at)} ${top})`}>
          <line y2={height} />
          <text y={height + 15} text-anchor="middle">
            {label}
          </text>
        </g>
      ))}
      {spaced(plot.y, height, LABEL.height).map(({ at, label }) => (
        <g key={at} class={at === 0 ? 'axis' : 'grid'} transform={`translate(${left} ${frame.y(at)})`}>
          <line x2={width} />
          <text x={-6} y={4} text-anchor="end">
            {label}
          </text>
        </g>
      ))}
    </>
  )
}

/** To assistive tools it is a slider that moves the read-out along the graph. */
export function PlotView({ plot }: { plot: PlotResult }): VNode {
  const box = useRef<HTMLDivElement>(null)
  const size = useSignal({ width: 0, height: 0 })
  const chosen = useSignal<number>()
  const clip = useId()

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => (size.value = entry!.contentRect))
    observer.observe(box.current!)
    return () => observer.disconnect()
  }, [])

  const frame = useMemo(() => new Frame(plot, size.value), [plot, size.value])
  const path = useMemo(() => {
    const point = ([x, y]: [number, number]): string => `${frame.x(x).toFixed(1)} ${frame.y(y).toFixed(1)}`
    return plot.curves.map((curve) => `M${curve.map(point).join('L')}h0`).join('')
  }, [frame])

  const last = plot.readings.length - 1
  const index = clamp(chosen.value ?? last >> 1, 0, last)
  const reading = plot.readings[index]!

  function point({ clientX }: PointerEvent): void {
    const [start, end] = [frame.x(plot.readings[0]!.x), frame.x(plot.readings[last]!.x)]
    chosen.value = Math.round(((clientX - box.current!.getBoundingClientRect().left - start) / (end - start)) * last)
  }

  function step(event: KeyboardEvent): void {
    const by = KEY_STEPS[event.key]
    if (!by) return
    event.preventDefault()
    chosen.value = clamp(index + by, 0, last)
  }

  const { left, top, width, height } = frame
  return (
    <div
      ref={box}
      class="calc-plot"
      role="slider"
      aria-label="Graph"
      aria-valuemin={plot.x.min}
      aria-valuemax={plot.x.max}
      aria-valuenow={reading.x}
      aria-valuetext={reading.text}
      tabIndex={0}
      onPointerMove={point}
      onPointerLeave={() => (chosen.value = undefined)}
      onFocus={() => (chosen.value = index)}
      onBlur={() => (chosen.value = undefined)}
      onKeyDown={step}
    >
      <svg aria-hidden="true">
        <clipPath id={clip}>
          <rect x={left - 4} y={top} width={width + 8} height={height} />
        </clipPath>
        <Axes plot={plot} frame={frame} />
        <g clip-path={`url(#${clip})`}>
          <path class="curve" d={path} />
          {chosen.value !== undefined && (
            <g class="pointer" transform={`translate(${frame.x(reading.x)} 0)`}>
              <line y1={top} y2={top + height} />
              {reading.y !== undefined && <circle cy={clamp(frame.y(reading.y), -10, top + height + 10)} r={4} />}
            </g>
          )}
        </g>
      </svg>
      {chosen.value !== undefined && <code>{reading.text}</code>}
    </div>
  )
}
