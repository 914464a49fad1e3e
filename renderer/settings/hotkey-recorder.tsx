import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { hotkeyLabel } from '../../shared/app/hotkey-label'
import { appState, isMac } from '../ui/app-state'
import { bridge } from '../ui/bridge'
import { acceleratorOf } from './accelerator'

interface Props {
  label: string
  accelerator: string
  onChange: (accelerator: string) => void
}

export function HotkeyRecorder({ label, accelerator, onChange }: Props): VNode {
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
    const pressed = acceleratorOf(event, isMac)
    if (pressed || event.key === 'Escape') setRecording(false)
    if (pressed) onChange(pressed)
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
