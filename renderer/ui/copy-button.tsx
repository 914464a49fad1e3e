import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { messageOf } from '../../shared/base/outcome'
import { bridge } from './bridge'
import { announce, toast } from './messages'

const CONFIRMATION_MS = 1500

interface Props {
  /** Asked at the click, so that it can wait for a result. Undefined copies nothing. */
  text: () => string | undefined | Promise<string | undefined>
  label?: string
  /** For screen readers, where a pane has several "Copy" buttons. */
  name?: string
  class?: string
  disabled?: boolean
  /** False in a long list, where Tab stops only at the current row. */
  isTabStop?: boolean
}

export function CopyButton(props: Props): VNode {
  const { text, label = 'Copy', name, class: className = 'button', disabled, isTabStop = true } = props
  const isConfirming = useSignal(false)

  async function copy(): Promise<void> {
    const copied = await text()
    if (copied === undefined) return
    try {
      await bridge.writeClipboard(copied)
    } catch (error) {
      return toast(messageOf(error), 'error')
    }
    announce('Copied')
    isConfirming.value = true
    setTimeout(() => (isConfirming.value = false), CONFIRMATION_MS)
  }

  return (
    <button
      class={className}
      aria-label={name}
      disabled={disabled}
      tabIndex={isTabStop ? 0 : -1}
      onClick={() => void copy()}
    >
      {/* The unseen word holds the width, so that nothing moves. */}
      <span class="steady" data-other={isConfirming.value ? label : 'Copied'}>
        {isConfirming.value ? 'Copied' : label}
      </span>
    </button>
  )
}
