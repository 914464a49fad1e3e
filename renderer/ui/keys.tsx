import type { ComponentChildren, VNode } from 'preact'
import { isMac } from './app-state'

/** Whether `key` was pressed with Ctrl alone, or Command on macOS. Digits, letters and the comma count on any layout. */
export function isShortcut(event: KeyboardEvent, key: string): boolean {
  const [wanted, other] = isMac ? [event.metaKey, event.ctrlKey] : [event.ctrlKey, event.metaKey]
  if (!wanted || other || event.altKey) return false
  if (event.key.toLowerCase() === key.toLowerCase()) return !event.shiftKey || !/^[a-z]+$/i.test(key)
  if (event.shiftKey) return false
  if (/^\d$/.test(key)) return event.code === `Digit${key}` && !/^[a-z]$/i.test(event.key)
  // A key that types a letter of another alphabet goes by its place on a US keyboard.
  return /^[^ -~]$/u.test(event.key) && event.code === (key === ',' ? 'Comma' : `Key${key.toUpperCase()}`)
}

/** Write "Ctrl"; macOS gets "⌘". */
export const keyLabel = (keys: string): string => (isMac ? keys.replace('Ctrl', '⌘') : keys)

export const Kbd = ({ keys }: { keys: string }): VNode => <kbd>{keyLabel(keys)}</kbd>

export function KeyHint({ keys, children }: { keys: string; children: ComponentChildren }): VNode {
  return (
    <span class="key-hint">
      <Kbd keys={keys} /> {children}
    </span>
  )
}

/** For help pages. */
export function KeyTable({ rows }: { rows: readonly (readonly [keys: string, meaning: string])[] }): VNode {
  return (
    <dl class="key-table">
      {rows.map(([keys, meaning]) => (
        <div key={keys}>
          <dt>
            <Kbd keys={keys} />
          </dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  )
}
