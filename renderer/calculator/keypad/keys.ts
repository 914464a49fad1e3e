import { signal } from '@preact/signals'
import type { AngleMode } from '../../../shared/calc/protocol'
import { MARKS } from '../../../shared/calc/tables/marks'
import { ANSWER, MEMORY } from '../../../shared/calc/tables/names'
import { decimalMark } from '../../ui/app-state'
import { bridge } from '../../ui/bridge'
import { announce } from '../../ui/messages'
import { forget } from '../history'
import { angle, clearAll, isBlank, keepLine, shown, waiting } from '../state'
import { backspace, flipSign, operator } from './edits'
import { editAtCaret, hasSelection, insert } from './typing'

export interface Key {
  label: string
  /** For screen readers and the tooltip, where the label is not enough. */
  name?: string
  look?: 'digit' | 'operator' | 'equals'
  isPressed?: boolean
  press: () => void
}

export const COLUMNS = 5

const ANGLES: Record<AngleMode, { name: string; next: AngleMode }> = {
  rad: { name: 'radians', next: 'deg' },
  deg: { name: 'degrees', next: 'grad' },
  grad: { name: 'gradians', next: 'rad' },
}

const isInverse = signal(false)

export function angleKey(): Key {
  const { name, next } = ANGLES[angle.value]
  const label = angle.value.toUpperCase()
  const press = (): void => {
    void bridge.changeSettings({ angle: next })
    announce(`Angles in ${ANGLES[next].name}`)
  }
  return { label, name: `${label}: angles in ${name}`, press }
}

const typing = (label: string, text = label, name?: string): Key => ({ label, name, press: () => insert(text) })
const calling = (name: string): Key => typing(name, `${name}(`)
const digits = (...labels: string[]): Key[] => labels.map((label) => ({ ...typing(label), look: 'digit' }))

/** `inv` holds for one key. */
function either(usual: Key, inverse: Key): Key {
  if (!isInverse.value) return usual
  const press = (): void => {
    isInverse.value = false
    inverse.press()
  }
  return { ...inverse, look: usual.look, press }
}

/** A typed minus starts a new number. On a keypad it goes on from the result on show, like every other key. */
function recallShownResult(): void {
  if (isBlank.value && (shown.value?.result.kind === 'value' || waiting.value.length > 0)) insert(ANSWER)
}

function operating(sign: string): Key {
  const press = (): void => {
    recallShownResult()
    editAtCaret(operator(sign), { keepsSelection: true })
  }
  return { label: sign, look: 'operator', press }
}

function flip(): void {
  recallShownResult()
  editAtCaret((before) => flipSign(before, MARKS[decimalMark.value].decimal), { keepsSelection: true })
}

const erase = (): void => editAtCaret(hasSelection() ? (before) => before : backspace)

export function keys(): Key[] {
  const { decimal, separator } = MARKS[decimalMark.value]
  // prettier-ignore
  return [
    angleKey(),
    { label: 'inv', name: 'inv: inverse functions', isPressed: isInverse.value, press: () => (isInverse.value = !isInverse.value) },
    { label: 'MC', name: 'MC: clear the memory', press: () => forget(MEMORY) },
    typing('MR', MEMORY, 'MR: recall the memory'),
    either(
      { label: 'M+', name: 'M+: add to the memory', press: () => keepLine('add') },
      { label: 'M−', name: 'M−: subtract from the memory', press: () => keepLine('subtract') },
    ),

    ...['sin', 'cos', 'tan'].map((name) => either(calling(name), calling(`a${name}`))),
    either(calling('ln'), typing('eˣ', 'exp(', 'eˣ: e to a power')),
    either(calling('log'), typing('10ˣ', '10^', '10ˣ: 10 to a power')),

    either(typing('√', '√(', 'Square root'), typing('∛', '∛(', 'Cube root')),
    either(typing('x²', '²', 'x²: square'), typing('x³', '³', 'x³: cube')),
    either(typing('xʸ', '^', 'xʸ: power'), typing('ʸ√x', 'root(', 'ʸ√x: root')),
    either(typing('π'), typing('τ')),
    either(typing('e'), typing('°', '°', 'Degrees')),

    typing('('),
    either(typing(')'), typing(separator, `${separator} `, 'Next argument')),
    either(typing('n!', '!', 'n!: factorial'), typing('x⁻¹', '⁻¹', 'x⁻¹: reciprocal')),
    either(typing('%'), operating('mod')),
    { label: '⌫', name: 'Backspace', press: erase },

    ...digits('7', '8', '9'), operating('÷'), { label: 'AC', name: 'AC: clear the line', press: clearAll },
    ...digits('4', '5', '6'), operating('×'), typing(ANSWER),
    ...digits('1', '2', '3'), operating('−'), typing('EE', 'E', 'EE: times a power of ten'),
    ...digits('0', decimal), { label: '±', name: 'Change sign', look: 'digit', press: flip }, operating('+'),
    { label: '=', look: 'equals', press: () => keepLine() },
  ]
}
