import type { VNode } from 'preact'

interface Props<Value> {
  label: string
  value: Value
  choices: readonly { value: Value; label: string }[]
  onChange: (value: Value) => void
}

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }

/** One of a few choices, side by side. One tab stop; the arrow keys choose. */
export function Segmented<Value extends string>({ label, value, choices, onChange }: Props<Value>): VNode {
  function move(event: KeyboardEvent, from: number): void {
    const step = STEPS[event.key]
    const index = (from + (step ?? 0) + choices.length) % choices.length
    const choice = choices[index]
    if (!step || !choice) return
    event.preventDefault()
    const buttons = (event.currentTarget as HTMLElement).parentElement?.querySelectorAll('button')
    buttons?.[index]?.focus()
    onChange(choice.value)
  }

  return (
    <div class="segmented" role="radiogroup" aria-label={label}>
      {choices.map((choice, index) => (
        <button
          key={choice.value}
          class="tab"
          role="radio"
          aria-checked={choice.value === value}
          tabIndex={choice.value === value ? 0 : -1}
          onClick={() => onChange(choice.value)}
          onKeyDown={(event) => move(event, index)}
        >
          {choice.label}
        </button>
      ))}
    </div>
  )
}
