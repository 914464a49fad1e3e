import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { bridge } from './bridge'
import { announce } from './messages'

const CONFIRMATION_MS = 1500

interface Props {
  /** Asked at the click, so that it can wait for a result. Undefined copies nothing. */
  text: () => string | undefined | Promise<string | undefined>
  label?: string
  /** For screen readers, where a pane has several "Copy" buttons. */
  name?: string
  class?: string
  disabled?: boolean
}

export function CopyButton({ text, label = 'Copy', name, class: className = 'button', disabled }: Props): VNode {
  const isConfirming = useSignal(false)

  async function copy(): Promise<void> {
    const copied = await text()
    if (copied === undefined) return
    await bridge.writeClipboard(copied)
    announce('Copied')
    isConfirming.value = true
    setTimeout(() => (isConfirming.value = false), CONFIRMATION_MS)
  }

  return (
    <button class={className} aria-label={name} disabled={disabled} onClick={() => void copy()}>
      {/* The unseen word holds the width, so that nothing moves. */}
      <span class="steady" data-other={isConfirming.value ? label : 'Copied'}>
        {isConfirming.value ? 'Copied' : label}
      </span>
    </button>
  )
}
