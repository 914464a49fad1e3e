import type { VNode } from 'preact'
import { useEffect } from 'preact/hooks'
import type { CatalogueSection } from '../../shared/calc/protocol'
import { decimalMark } from '../ui/app-state'
import { KeyTable } from '../ui/keys'
import { openPane } from '../ui/pane'
import { catalogue, loadCatalogue } from './catalogue'
import { ALTERNATIVE_KEYS } from './remarks'

const KEYS = [
  ['↵', 'Keep the line in the history'],
  [ALTERNATIVE_KEYS, 'Take the other meaning of a doubtful line'],
  ['↑ ↓', 'Recall earlier lines'],
  ['Tab', 'Complete a name; Ctrl Space lists them'],
  ['Ctrl D', 'More digits'],
  ['Ctrl K', 'Show or hide the keypad'],
  ['Ctrl L', 'Clear the history and the variables'],
] as const

function Section({ title, items }: CatalogueSection): VNode {
  return (
    <>
      <h3>{title}</h3>
      <dl class="calc-help">
        {items.map(({ label, summary, example }) => {
          const text = example?.[decimalMark.value]
          return (
            <div key={label}>
              <dt>
                <code>{label}</code>
              </dt>
              <dd>{summary}</dd>
              {text && (
                <dd>
                  <button class="link" title="Try it" onClick={() => openPane('calculator', { kind: 'text', text })}>
                    <code>{text}</code>
                  </button>
                </dd>
              )}
            </div>
          )
        })}
      </dl>
    </>
  )
}

export function Help(): VNode {
  useEffect(() => void loadCatalogue(), [])
  return (
    <>
      <p>Every digit shown is correctly rounded, and ≈ means that there are more. Pick an example to try it.</p>
      <h3>Keys</h3>
      <KeyTable rows={KEYS} />
      {catalogue.value.map((section) => (
        <Section key={section.title} {...section} />
      ))}
    </>
  )
}
