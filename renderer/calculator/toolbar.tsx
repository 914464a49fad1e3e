import type { VNode } from 'preact'
import type { Scope } from '../../shared/calc/protocol'
import { MARKS, withMark } from '../../shared/calc/tables/marks'
import { ANSWER } from '../../shared/calc/tables/names'
import { decimalMark, settings } from '../ui/app-state'
import { bridge } from '../ui/bridge'
import { keyLabel } from '../ui/keys'
import { cleared, entries, forget, scope, undoClear } from './history'
import { angleKey } from './keypad/keys'
import { insert } from './keypad/typing'
import { field } from './line-field'
import { clearEverything } from './state'

export const toggleKeypad = (): void => void bridge.changeSettings({ showKeypad: !settings.value.showKeypad })

/** For buttons that may go away, or that put something into the line. */
const thenType = (act: () => void) => (): void => {
  act()
  field.view?.focus()
}

function Name({ binding }: { binding: Scope[number] }): VNode {
  const mark = decimalMark.value
  const isFunction = binding.kind === 'function'
  const text = isFunction
    ? `${binding.name}(${binding.parameters.join(`${MARKS[mark].separator} `)}) = ${binding.body}`
    : `${binding.name} ${withMark(binding.preview, mark).replace(/^(?!≈)/, '= ')}`
  return (
    <li>
      <button title={text} onClick={thenType(() => insert(binding.name + (isFunction ? '(' : '')))}>
        {text.slice(0, 100)}
      </button>
      <button
        aria-label={`Forget ${binding.name}`}
        title={`Forget ${binding.name}`}
        onClick={thenType(() => forget(binding.name))}
      >
        ×
      </button>
    </li>
  )
}

/** The user's names, newest first, and what can be done to the pane as a whole. */
export function Toolbar(): VNode {
  const { showKeypad } = settings.value
  const angle = angleKey()
  return (
    <div class="calc-toolbar">
      <ul aria-label="Variables and functions">
        {scope.value
          .filter(({ name }) => name !== ANSWER)
          .reverse()
          .map((binding) => (
            <Name key={binding.name} binding={binding} />
          ))}
      </ul>
      {cleared.value && <button onClick={thenType(undoClear)}>Undo clear</button>}
      {entries.value.length + scope.value.length > 0 && (
        <button
          aria-label="Clear history and variables"
          title={keyLabel('Clear history and variables (Ctrl L)')}
          onClick={thenType(clearEverything)}
        >
          Clear
        </button>
      )}
      {!showKeypad && (
        <button aria-label={angle.name} onClick={angle.press}>
          {angle.label}
        </button>
      )}
      <button aria-expanded={showKeypad} title={keyLabel('Ctrl K')} onClick={toggleKeypad}>
        {showKeypad ? 'Hide keypad' : 'Show keypad'}
      </button>
    </div>
  )
}
