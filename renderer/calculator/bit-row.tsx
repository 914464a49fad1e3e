import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import type { BitRow } from '../../shared/calc/protocol'
import './bit-row.css'
import { enterLine } from './line-field'
import { setLine } from './state'

const BYTE = 8
const STEPS: Record<string, number> = {
  ArrowLeft: 1,
  ArrowRight: -1,
  ArrowUp: BYTE,
  ArrowDown: -BYTE,
  Home: Infinity,
  End: -Infinity,
}

/** A click flips a bit. The row is one tab stop, and the arrow keys move within it. */
export function Bits({ bits }: { bits: BitRow }): VNode {
  const [wanted, setWanted] = useState(0)
  const highest = bits.length - 1
  const reached = Math.min(wanted, highest)

  function move(event: KeyboardEvent): void {
    const step = STEPS[event.key]
    if (!step) return
    event.preventDefault()
    const next = Math.max(0, Math.min(highest, reached + step))
    ;(event.currentTarget as HTMLElement).querySelectorAll('button')[highest - next]?.focus()
  }

  const cells = bits.map(({ isSet, flipped, field }, i) => {
    const place = highest - i
    const name = `Bit ${place}${field ? `, ${field}` : ''}`
    return (
      <button
        key={place}
        class={field}
        aria-label={`${name}: ${Number(isSet)}`}
        aria-pressed={isSet}
        title={name}
        tabIndex={place === reached ? 0 : -1}
        onFocus={() => setWanted(place)}
        // A key gives no click count, and keeps the focus here for the next bit.
        onClick={({ detail }) => (detail === 0 ? setLine(flipped) : enterLine(flipped))}
      >
        {Number(isSet)}
      </button>
    )
  })
  const bytes = Array.from({ length: bits.length / BYTE }, (_, i) => highest - i * BYTE)
  return (
    <div class="calc-bits" role="toolbar" aria-label="Bits" onKeyDown={move}>
      {bytes.map((top, i) => (
        <div key={top} data-high={top} data-low={top - BYTE + 1}>
          {cells.slice(i * BYTE, (i + 1) * BYTE)}
        </div>
      ))}
    </div>
  )
}
