import { computed } from '@preact/signals'
import type { VNode } from 'preact'
import type { PlotResult } from '../../shared/calc/protocol'
import { settings } from '../ui/app-state'
import { isShortcut, KeyHint } from '../ui/keys'
import type { Pane } from '../ui/pane'
import './calculator.css'
import { Help } from './help'
import { HistoryView } from './history-view'
import { Keypad } from './keypad'
import { enterLine, field, LineField } from './line-field'
import { asOneLine } from './paste'
import { PlotView } from './plot-view'
import { takeAlternative } from './remarks'
import { ResultView } from './result-view'
import {
  cancelWaiting,
  clearEverything,
  line,
  moreDigits,
  nextDigits,
  recalled,
  shown,
  textToCopy,
  waiting,
} from './state'
import { toggleKeypad, Toolbar } from './toolbar'

let lastPlot: PlotResult | undefined

/** A graph takes the history's place, and stays there through the unfinished moments of editing its line. */
const plot = computed(() => {
  const result = shown.value?.result
  if (result?.kind === 'plot') lastPlot = result
  else if (!/^\s*plot\b/i.test(line.value)) lastPlot = undefined
  return recalled.value === undefined ? lastPlot : undefined
})

const View = (): VNode => (
  <div class="calculator">
    <div class="calc-main">
      <Toolbar />
      {plot.value ? <PlotView plot={plot.value} /> : <HistoryView />}
      <div class="calc-entry">
        <LineField />
        <ResultView />
      </div>
    </div>
    {settings.value.showKeypad && <Keypad />}
  </div>
)

const Footer = (): VNode => (
  <>
    <KeyHint keys="↵">Keep</KeyHint>
    <KeyHint keys="Ctrl ↵">Copy and close</KeyHint>
    <KeyHint keys="↑">History</KeyHint>
  </>
)

function actionFor(event: KeyboardEvent): (() => void) | undefined {
  if (event.key === 'Escape' && line.value !== '') return () => enterLine('')
  if (event.key === 'Escape' && waiting.value.length > 0) return cancelWaiting
  if (event.key === 'Enter' && event.altKey && !event.ctrlKey) return () => void takeAlternative()
  if (isShortcut(event, 'd')) return () => (moreDigits.value = nextDigits.value)
  if (isShortcut(event, 'l')) return clearEverything
  return isShortcut(event, 'k') ? toggleKeypad : undefined
}

function onKey(event: KeyboardEvent): boolean {
  const action = actionFor(event)
  const isTyping = event.key.length === 1 && event.key !== ' ' && !event.ctrlKey && !event.metaKey
  // A character typed anywhere in the pane belongs in the line.
  if (action || isTyping) field.view?.focus()
  action?.()
  return action !== undefined
}

export const pane: Pane = {
  title: 'Calculator',
  View,
  Footer,
  Help,
  focus: () => field.focus(),
  result: textToCopy,
  receive: (handoff) => {
    if (handoff.kind === 'text') enterLine(asOneLine(handoff.text))
  },
  onKey,
}
