import { signal } from '@preact/signals'
import type { VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { settings } from '../ui/app-state'
import { bridge } from '../ui/bridge'
import { Kbd } from '../ui/keys'

/** The start of a text that waits for the key which Wayland wants before any copy. */
export const pendingCopy = signal<string>()

function answer(isAgreed: boolean): void {
  pendingCopy.value = undefined
  void bridge.answerCopy(isAgreed)
}

function onKeyDown(event: KeyboardEvent): void {
  event.stopPropagation()
  if (event.key !== 'Escape' && !(event.key === 'Enter' && event.ctrlKey)) return
  event.preventDefault()
  answer(event.key === 'Enter')
}

export function CopyPrompt({ preview }: { preview: string }): VNode {
  const dialog = useRef<HTMLDialogElement>(null)
  const agree = useRef<HTMLButtonElement>(null)
  useLayoutEffect(() => {
    const shown = dialog.current
    shown?.showModal()
    agree.current?.focus()
    return () => shown?.close()
  }, [])
  return (
    <dialog ref={dialog} class="copy-prompt" aria-label="Copy this result?" data-takes-all-keys onKeyDown={onKeyDown}>
      <h2>Copy this result?</h2>
      <code class="lines" tabIndex={0}>
        {settings.value.hideSecrets ? 'Not shown while secrets are hidden.' : preview}
      </code>
      <p class="quiet">
        This desktop lets Nibble copy only after a key or a click. With wl-clipboard installed, Nibble need not ask.
      </p>
      <div>
        <button class="button" onClick={() => answer(false)}>
          <Kbd keys="Esc" /> Cancel
        </button>
        <button ref={agree} class="button" onClick={() => answer(true)}>
          <Kbd keys="↵" /> Copy
        </button>
      </div>
    </dialog>
  )
}
