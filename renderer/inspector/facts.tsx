import type { VNode } from 'preact'
import type { Fact } from '../../shared/inspect/model/finding'
import type { Row } from '../../shared/inspect/protocol'
import { FieldHandle, TextField } from '../ui/text-field'
import { key } from './state'
import { Visible } from './visible'

const TONE_CLASSES = { good: 'success', warning: 'warning', bad: 'error' }
const MOMENT = /^(\d{4}-\d\d-\d\d)T(\d\d:\d\d:\d\d(?:\.\d+)?)Z$/

const keyField = new FieldHandle()

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

function addKey(): void {
  key.value = ''
  setTimeout(() => keyField.focus())
}

function FactValue({ fact: { name, value, remark, tone } }: { fact: Fact }): VNode {
  const toneClass = tone && TONE_CLASSES[tone]
  if (remark && MOMENT.test(value)) {
    return (
      <>
        <span class={toneClass}>{capitalised(remark)}</span> · {value.replace(MOMENT, '$1 $2 UTC')}
      </>
    )
  }
  return (
    <span class={toneClass}>
      <Visible text={name === 'Signature' ? capitalised(value) : value} />
      {remark && <span class="quiet"> · {remark}</span>}
    </span>
  )
}

export function Facts({ row }: { row: Row }): VNode | null {
  const takesKey = row.layers.some(({ step }) => step === 'jwt')
  const facts = row.facts.filter(({ name }) => name !== 'Dimensions' && name !== 'Result')
  if (facts.length === 0) return null
  return (
    <>
      <dl class="inspector-facts">
        {facts.map((fact, index) => (
          <div key={index}>
            <dt>{fact.name}</dt>
            <dd>
              <FactValue fact={fact} />
              {takesKey && fact.name === 'Signature' && (
                <button class="link" onClick={key.value === undefined ? addKey : () => (key.value = undefined)}>
                  {key.value === undefined ? 'Add a key' : 'Forget the key'}
                </button>
              )}
            </dd>
          </div>
        ))}
      </dl>
      {takesKey && key.value !== undefined && (
        <TextField
          label="Key"
          class="well inspector-key"
          placeholder="A secret, PEM, JWK or JWKS. It is never stored."
          value={key.value}
          onChange={(typed) => (key.value = typed)}
          handle={keyField}
        />
      )}
    </>
  )
}
