import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { hotkeyLabel } from '../../shared/app/hotkey-label'
import { appState, isMac } from '../ui/app-state'
import { bridge } from '../ui/bridge'
import { acceleratorOf, isModifier } from './accelerator'

const NO_NAME = 'That key cannot be a hotkey on this keyboard layout. Use a letter, a digit, Space or a function key.'

interface Props {
  label: string
  accelerator: string
  onChange: (accelerator: string) => void
  onRefuse: (message: string) => void
}

export function HotkeyRecorder({ label, accelerator, onChange, onRefuse }: Props): VNode {
  const isRecording = useSignal(false)

  function setRecording(isOn: boolean): void {
    if (isOn === isRecording.value) return
    isRecording.value = isOn
    void bridge.suspendHotkeys(isOn)
  }

  function onKeyDown(event: KeyboardEvent): void {
    const isLeaving = event.key === 'Tab' && !event.ctrlKey && !event.altKey && !event.metaKey
    if (!isRecording.value || isLeaving) return
    event.preventDefault()
    if (isModifier(event)) return
    setRecording(false)
    const pressed = acceleratorOf(event, isMac)
    if (pressed) onChange(pressed)
    else if (event.key !== 'Escape') onRefuse(NO_NAME)
  }

  return (
    <button
      class="button hotkey"
      aria-pressed={isRecording.value}
      data-takes-all-keys={isRecording.value || undefined}
      onClick={() => setRecording(!isRecording.value)}
      onKeyDown={onKeyDown}
      onBlur={() => setRecording(false)}
    >
      <span class="unseen">{label}: </span>
      {isRecording.value ? 'Press the keys, or Esc' : hotkeyLabel(accelerator, appState.value.platform)}
    </button>
  )
}
