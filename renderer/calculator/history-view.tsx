import type { VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { withMark } from '../../shared/calc/tables/marks'
import { decimalMark } from '../ui/app-state'
import { Examples } from '../ui/examples'
import { entries } from './history'
import { enterLine } from './line-field'
import { recalled, waiting } from './state'

const EXAMPLES = [
  'sqrt(8) + sqrt(2)',
  '200 + 15%',
  '5 ft 3 in to cm',
  'today + 90 days',
  '0xff & ~0x0f',
  '2^100',
  'plot sin(x)/x',
]
const LONGEST_SHOWN = 200

export function HistoryView(): VNode {
  const list = useRef<HTMLDivElement>(null)
  const mark = decimalMark.value

  useLayoutEffect(() => {
    const row = list.current?.querySelector('[aria-current]')
    if (row) row.scrollIntoView({ block: 'nearest' })
    else list.current?.scrollTo({ top: 0 })
  }, [entries.value, waiting.value, recalled.value])

  if (entries.value.length + waiting.value.length === 0) {
    return (
      <div class="calc-welcome">
        <Examples
          lead="Every digit is right, and ≈ marks a rounding. Try:"
          examples={EXAMPLES.map((label) => ({ label }))}
          onPick={({ label }) => enterLine(label)}
        />
      </div>
    )
  }
  return (
    <div ref={list} class="calc-history" role="group" aria-label="History" tabIndex={0}>
      <ol>
        {entries.value.map(({ line, result }, index) => (
          <li key={index}>
            {/* ↑ in the line reaches every entry, so they are no tab stops. */}
            <button
              tabIndex={-1}
              aria-current={index === recalled.value || undefined}
              onClick={() => enterLine(line[mark])}
            >
              <span>{line[mark].slice(0, LONGEST_SHOWN)}</span> <span>{withMark(result, mark)}</span>
            </button>
          </li>
        ))}
        {waiting.value.map(({ line }, index) => (
          <li key={`waiting ${index}`}>
            <div>
              <span>{line.slice(0, LONGEST_SHOWN)}</span> <span>…</span>
            </div>
          </li>
        ))}
      </ol>
    </div>
  )
}
