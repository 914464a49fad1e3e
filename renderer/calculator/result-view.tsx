import type { VNode } from 'preact'
import { useEffect } from 'preact/hooks'
import type { Calculation, ValueResult } from '../../shared/calc/protocol'
import { DECIDING_PLACES } from '../../shared/calc/tables/limits'
import { unitSuffix } from '../../shared/calc/tables/unit-spacing'
import { bridge } from '../ui/bridge'
import { CopyButton } from '../ui/copy-button'
import { announce, toast } from '../ui/messages'
import { counted } from '../ui/wording'
import { Bits } from './bit-row'
import { field } from './line-field'
import { Remarks } from './remarks'
import './result.css'
import { isBlank, isInsisting, live, moreDigits, nextDigits, shown, textToCopy, waiting } from './state'

/** Past this many characters a number is set as a block of text, not as a headline. */
const LONGEST_HEADLINE = 44

/** A longer block gets a fixed height, so that it is not laid out again at each key. */
const LONGEST_MEASURED = 900

const figureOf = (result: ValueResult): string =>
  result.undecided === 'zero'
    ? `0${unitSuffix(result.unit)} to ${counted(DECIDING_PLACES, 'place')}`
    : (result.text ?? result.grouped + unitSuffix(result.unit))

function spoken({ result, alternatives: [doubt] }: Calculation): string {
  if (result.kind === 'value')
    return `${result.isRounded ? 'About' : 'Equals'} ${figureOf(result)}${doubt ? `. ${doubt.note}` : ''}`
  if (result.kind === 'error') return result.isUnfinished && !isInsisting.value ? '' : result.message
  if (result.kind === 'function') return `Defines ${result.signature}`
  return result.kind === 'plot' ? 'A graph is drawn above the line.' : ''
}

function Figure({ result }: { result: ValueResult }): VNode {
  const text = figureOf(result)
  const mark = result.isRounded ? '≈ ' : ''
  const content = (
    <>
      {mark && <span class="approximately">{mark}</span>}
      {text}
    </>
  )
  if (text.length <= LONGEST_HEADLINE) {
    return (
      <div class="calc-figure" style={{ '--characters': mark.length + text.length }} role="group" aria-label="Result">
        {content}
      </div>
    )
  }
  // Rows hold whole groups of three digits and a mark, so the first group is padded to that width.
  const indent = (4 - ((mark.length + text.search(/[.,]/) + 1) % 4)) % 4
  return (
    <div
      class={`calc-figure long ${text.length > LONGEST_MEASURED ? 'huge' : ''}`}
      role="group"
      aria-label="Result"
      tabIndex={0}
    >
      <p style={{ textIndent: `${indent}ch` }}>{content}</p>
    </div>
  )
}

async function copyForm(text: string): Promise<void> {
  await bridge.writeClipboard(text)
  toast(`Copied ${text}`)
}

function showDigits(digits: number | undefined): void {
  moreDigits.value = digits
  // The button that was used may be about to go.
  field.view?.focus()
}

function Actions({ result }: { result: ValueResult }): VNode {
  // The row of bits says the same, and a long binary form would take a line of its own.
  const forms = result.forms.filter(({ label }) => !(result.bits && label === 'bin' && result.bits.length > 16))
  const digitCount = result.value.replace(/e.*|\D/g, '').replace(/^0+/, '').length
  return (
    <>
      {result.grouped.length > LONGEST_HEADLINE && /^-?[\d.,e-]+$/.test(result.grouped) && (
        <span class="quiet">{counted(digitCount, 'digit')}</span>
      )}
      {forms.map(({ label, text }) => (
        <button key={label + text} class="chip calc-form" title="Copy" onClick={() => void copyForm(text)}>
          {label} {text}
        </button>
      ))}
      {result.isRounded && result.undecided !== 'zero' && !result.isFinal && nextDigits.value && (
        <button class="chip" onClick={() => showDigits(nextDigits.value)}>
          More digits
        </button>
      )}
      <CopyButton class="chip" name="Copy the result" text={textToCopy} />
    </>
  )
}

function Outcome({ calculation: { result } }: { calculation: Calculation }): VNode | null {
  if (result.kind === 'value') return <Figure result={result} />
  if (result.kind === 'error') {
    return (
      <p class={result.isUnfinished && !isInsisting.value ? 'calc-message' : 'calc-message error'}>{result.message}</p>
    )
  }
  if (result.kind !== 'function') return null
  return (
    <p class="calc-message">
      {isBlank.value ? 'Defined' : 'Enter defines'} <code>{result.signature}</code>
    </p>
  )
}

export function ResultView(): VNode {
  const failure = live.failure.value
  const calculation = live.isSlow.value || failure ? undefined : shown.value
  const speech = failure ?? (calculation && spoken(calculation))
  useEffect(() => {
    if (speech !== undefined) announce(speech)
  }, [speech])
  const result = calculation?.result
  const isAnswered = result !== undefined && result.kind !== 'error'
  return (
    <div class="calc-result">
      {isAnswered && calculation?.reading && !isBlank.value && (
        <p class="calc-reading quiet">
          Read as <code>{calculation.reading}</code>
        </p>
      )}
      {live.isSlow.value && <p class="calc-message">Working…</p>}
      {waiting.value.length > 0 && !calculation && <p class="calc-message delayed">Working… Esc cancels.</p>}
      {failure && <p class="calc-message error">{failure}</p>}
      {calculation && <Outcome calculation={calculation} />}
      {calculation && <Remarks calculation={calculation} />}
      {/* Below the notes, so that the row holds still when a flip takes one away. */}
      {result?.kind === 'value' && result.bits && <Bits bits={result.bits} />}
      <div class="calc-actions">
        {moreDigits.value && (
          <button class="link" onClick={() => showDigits(undefined)}>
            Fewer digits
          </button>
        )}
        {result?.kind === 'value' && <Actions result={result} />}
      </div>
    </div>
  )
}
