import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import type { DigestValue } from '../../shared/codecs/answers'
import { DIGEST_BY_ID, needsKey } from '../../shared/codecs/tables/steps'
import { isShown } from '../ui/app-state'
import { CopyButton } from '../ui/copy-button'
import { Segmented } from '../ui/segmented'
import { verdict } from './result'
import { typedExpected, typedKey } from './state'
import { isHashing, options, steps } from './steps'

const KEY_FORMATS = [
  { value: 'text', label: 'Text' },
  { value: 'hex', label: 'Hex' },
  { value: 'base64', label: 'Base64' },
] as const

const TONES = { match: 'success', miss: 'error', unreadable: 'warning' }

export function KeyRow(): VNode | null {
  const isRevealed = useSignal(false)
  const field = useRef<HTMLInputElement>(null)
  const isNeeded = needsKey(steps.value)
  useLayoutEffect(() => void (isRevealed.value = false), [isShown.value, isNeeded])
  useLayoutEffect(() => {
    if (!typedKey.value.text) field.current?.focus()
  }, [isNeeded])
  if (!isNeeded) return null
  const { text, format } = typedKey.value
  return (
    <div class="encoder-row encoder-entry">
      <label for="encoder-key">HMAC key</label>
      <input
        ref={field}
        id="encoder-key"
        class="input"
        {...(isRevealed.value ? { type: 'text' } : { type: 'password' })}
        placeholder="Never stored"
        autocomplete="off"
        spellcheck={false}
        value={text}
        onInput={({ currentTarget }) => (typedKey.value = { ...typedKey.value, text: currentTarget.value })}
      />
      {format === 'text' && text !== text.trim() && <p class="warning">A space at its start or end counts.</p>}
      <button class="link" onClick={() => (isRevealed.value = !isRevealed.value)}>
        {isRevealed.value ? 'Hide' : 'Show'} <span class="unseen">the key</span>
      </button>
      <Segmented
        label="The key is written as"
        value={format}
        choices={KEY_FORMATS}
        onChange={(format) => (typedKey.value = { ...typedKey.value, format })}
      />
    </div>
  )
}

export function CompareRow(): VNode | null {
  if (!isHashing.value || options.value.lines) return null
  const found = verdict.value
  return (
    <div class="encoder-row encoder-entry">
      <label for="encoder-expected">Compare with</label>
      {/* A text area, so that a pasted list of checksums keeps its lines. */}
      <textarea
        id="encoder-expected"
        class="input"
        rows={1}
        placeholder="A digest, or lines of sha256sum"
        spellcheck={false}
        value={typedExpected.value}
        onInput={({ currentTarget }) => (typedExpected.value = currentTarget.value)}
      />
      <p class={found && TONES[found.kind]} role="status">
        {found?.message}
      </p>
    </div>
  )
}

export function DigestTable({ digests }: { digests: DigestValue[] }): VNode {
  return (
    <div class="well encoder-digests" role="list" aria-label="Digests">
      {digests.map(({ id, hex }) => {
        const { label, isWeak } = DIGEST_BY_ID[id]
        return (
          <div key={id} role="listitem" class={verdict.value?.algorithm === id ? 'matched' : undefined}>
            <strong>{label}</strong>
            <code>{hex}</code>
            {isWeak && <span class="warning">unfit for security</span>}
            <CopyButton class="link" name={`Copy ${label}`} text={() => hex} />
          </div>
        )
      })}
    </div>
  )
}
