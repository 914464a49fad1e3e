import { Fragment, type VNode } from 'preact'
import { useLayoutEffect } from 'preact/hooks'
import { announce } from '../ui/messages'
import { focusInput } from './input'
import { preview } from './result'
import { AddStepMenu, openAddMenu } from './step-menus'
import { isFinal, kind, moveStep, removeStep, selected, steps } from './steps'
import { describeStep } from './wording'

const stepButton = (index: number): HTMLElement | null => document.getElementById(`encoder-step-${index}`)

/** A lone step has no list, so the next best thing is to add one. */
export function focusSteps(): void {
  if (steps.value.length > 1) stepButton(selected.value)?.focus()
  else openAddMenu()
}

function move(by: -1 | 1): void {
  moveStep(by)
  announce(`${kind.value.label} is step ${selected.value + 1} of ${steps.value.length}.`)
}

function onKeyDown(event: KeyboardEvent): void {
  const by = ({ ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 } as const)[event.key]
  const { length } = steps.value
  if (by && event.shiftKey) move(by)
  else if (by) selected.value = (selected.value + by + length) % length
  else if (event.key === 'Home' || event.key === 'End') selected.value = event.key === 'Home' ? 0 : length - 1
  else if (event.key === 'Delete' || event.key === 'Backspace') removeStep()
  else return
  event.preventDefault()
  stepButton(selected.value)?.focus()
}

export function StepList(): VNode | null {
  const isChain = steps.value.length > 1

  // The button that had the focus is gone when the list comes or goes.
  useLayoutEffect(() => {
    if (document.activeElement === document.body) focusInput()
  }, [isChain])

  if (!isChain) return null
  const tool = (label: string, face: string, run: () => void, isIdle = false): VNode => (
    <button class="button" aria-label={label} title={label} aria-disabled={isIdle} onClick={run}>
      <span aria-hidden>{face}</span>
    </button>
  )
  return (
    <div class="encoder-row encoder-chain">
      <div class="encoder-steps" role="radiogroup" aria-label="Steps" onKeyDown={onKeyDown}>
        {steps.value.map((step, index) => (
          <Fragment key={index}>
            {index > 0 && <span aria-hidden>→</span>}
            <button
              id={`encoder-step-${index}`}
              class={preview.value?.error?.step === index ? 'button failed' : 'button'}
              role="radio"
              aria-checked={index === selected.value}
              tabIndex={index === selected.value ? 0 : -1}
              onClick={() => (selected.value = index)}
            >
              <span class="quiet">{index + 1}</span> {describeStep(step)}
            </button>
          </Fragment>
        ))}
      </div>
      <AddStepMenu />
      <div class="encoder-row encoder-end">
        {tool('Move the step earlier', '←', () => move(-1), selected.value === 0)}
        {tool('Move the step later', '→', () => move(1), isFinal.value)}
        {tool('Remove the step', '✕', removeStep)}
      </div>
    </div>
  )
}
