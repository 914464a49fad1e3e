import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { field } from '../line-field'
import './keypad.css'
import { COLUMNS, keys, type Key } from './keys'

const MOVES: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -COLUMNS, ArrowDown: COLUMNS }

function press(key: Key, event: MouseEvent): void {
  key.press()
  // After a click, typing goes on in the line. From the keyboard, the focus stays on the keypad.
  if (event.detail > 0) field.view?.focus()
}

/** One tab stop; the arrow keys move within it. */
export function Keypad(): VNode {
  const active = useSignal(0)

  function move(event: KeyboardEvent): void {
    const step = MOVES[event.key]
    if (!step) return
    event.preventDefault()
    const buttons = (event.currentTarget as HTMLElement).querySelectorAll('button')
    buttons[active.value + step]?.focus()
  }

  return (
    <div class="calc-keypad" role="toolbar" aria-label="Keypad" onKeyDown={move}>
      {keys().map((key, index) => (
        <button
          key={index}
          class={key.look}
          aria-label={key.name}
          title={key.name}
          aria-pressed={key.isPressed}
          tabIndex={index === active.value ? 0 : -1}
          onFocus={() => (active.value = index)}
          onMouseDown={(event) => event.preventDefault()}
          onClick={(event) => press(key, event)}
        >
          {key.label}
        </button>
      ))}
    </div>
  )
}
