import type { VNode } from 'preact'
import type { Fact } from '../../shared/inspect/model/finding'
import type { Row } from '../../shared/inspect/protocol'
import { isChanged, isOutdated, isSignedEdit } from './editing/state'
import { KeyField, KeyLink } from './key-field'
import { momentText } from './moments'
import { isSecretName, MASK, withSecretsMasked } from './secrets/patterns'
import { isMasking, shownOf } from './secrets/state'
import { isOverview } from './state'
import { Visible } from './visible'

const TONE_CLASSES = { good: 'success', warning: 'warning', bad: 'error' }

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

/** Dates and verdicts give nothing away. */
export function valueOfFact(row: Row, { name, value, moment, role }: Fact): string {
  if (moment !== undefined) return momentText(moment)
  if (role === 'signature') return capitalised(value)
  return isMasking(row) && isSecretName(name) ? MASK : shownOf(row, value)
}

function FactValue({ row, fact }: { row: Row; fact: Fact }): VNode {
  const { remark, tone, moment } = fact
  const toneClass = tone && TONE_CLASSES[tone]
  if (remark && moment !== undefined) {
    return (
      <>
        <span class={toneClass}>{capitalised(remark)}</span> · {valueOfFact(row, fact)}
      </>
    )
  }
  return (
    <span class={toneClass}>
      <Visible text={valueOfFact(row, fact)} />
      {remark && <span class="quiet"> · {remark}</span>}
    </span>
  )
}

/** Leaves out what is in plain view already. An overview shows each part of an address unescaped. */
const isWorthALine = ({ role, isInContent, trouble }: Fact): boolean =>
  trouble !== undefined || !(isInContent || role === 'dimensions' || (role === 'unescaped' && isOverview.value))

/** A finding's facts and notes. They are about what was copied, so an edit leaves only that the search stopped early. */
export function Facts({ row }: { row: Row }): VNode {
  const isCurrent = !isChanged(row) && !isOutdated(row)
  const notes = row.notes.filter(({ kind }) => isCurrent || kind === 'limit')
  const facts = isCurrent && row.sum === undefined ? row.facts.filter(isWorthALine) : []
  const keyFact = row.takesKey && (facts.find(({ role }) => role === 'signature') ?? facts.at(-1))
  return (
    <>
      {facts.length > 0 && (
        <dl class="inspector-facts">
          {facts.map((fact, index) => (
            <div key={index}>
              <dt>{fact.name}</dt>
              <dd>
                <FactValue row={row} fact={fact} />
                {fact === keyFact && <KeyLink />}
              </dd>
            </div>
          ))}
        </dl>
      )}
      {keyFact && !isSignedEdit.value && <KeyField />}
      {notes.map(({ text }) => (
        <p key={text} class="inspector-note warning">
          <Visible text={isMasking(row) ? withSecretsMasked(text) : text} />
        </p>
      ))}
    </>
  )
}
