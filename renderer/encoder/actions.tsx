import { signal } from '@preact/signals'
import type { VNode } from 'preact'
import type { Preview, Snippet } from '../../shared/codecs/answers'
import { bridge } from '../ui/bridge'
import { CopyButton } from '../ui/copy-button'
import { liveAnswer } from '../ui/live-answer'
import { Menu, type MenuItem } from '../ui/menu'
import { toast } from '../ui/messages'
import { save } from './files'
import { preview, settled } from './result'
import { SavedChains } from './saved-chains'
import { given } from './state'
import { chain, isEncoding, kind, showResult } from './steps'

const isCodeMenuOpen = signal(false)

const snippets = liveAnswer(
  () => (isCodeMenuOpen.value && given.value ? { ...given.value, conversion: chain.value } : undefined),
  bridge.writeSnippets,
)

/** What the pane shows for what is typed now. Binary data has no text to copy. */
async function resultText(): Promise<string | undefined> {
  const output = (await settled())?.output
  if (output && output.text === undefined) toast('The result is binary, so it cannot be copied as text. Save it.')
  return output?.text
}

/** Always that of the whole chain, whichever step was being looked at. */
export function finalText(): Promise<string | undefined> {
  showResult()
  return resultText()
}

function CodeMenu({ disabled }: { disabled: boolean }): VNode {
  const written = snippets.latest.value?.answer
  const excuse = snippets.failure.value ?? (written ? 'No language here can repeat this exactly' : 'Writing…')
  const items: MenuItem<Snippet | null>[] = written?.length
    ? written.map((snippet) => ({ value: snippet, label: snippet.label, detail: snippet.detail }))
    : [{ value: null, label: excuse }]

  async function copy({ label, code }: Snippet): Promise<void> {
    await bridge.writeClipboard(code)
    toast(`Copied as ${label}`)
  }

  return (
    <Menu
      label="Copy as code"
      face="Copy as code"
      items={items}
      disabled={disabled}
      isOpen={isCodeMenuOpen}
      onPick={(snippet) => snippet && void copy(snippet)}
    />
  )
}

function imageTag(uri: string, { input: { file } }: Preview): string {
  const size = file?.width ? ` width="${file.width}" height="${file.height}"` : ''
  return `<img src="${uri.replaceAll('&', '&amp;')}" alt=""${size}>`
}

function EmbedButtons(): VNode {
  const embedded = (write: (uri: string, answer: Preview) => string) => async (): Promise<string | undefined> => {
    const answer = await settled()
    return answer?.output?.text && write(answer.output.text, answer)
  }
  return (
    <>
      <CopyButton label="Copy CSS" text={embedded((uri) => `background-image: url("${uri}");`)} />
      <CopyButton label="Copy <img>" text={embedded(imageTag)} />
    </>
  )
}

export function Actions(): VNode {
  const output = preview.value?.output
  const isBinary = output !== undefined && output.text === undefined
  const isImageUri = isEncoding.value && kind.value.id === 'data-uri' && output?.text?.startsWith('data:image/')
  return (
    <div class="encoder-row encoder-actions">
      <SavedChains />
      <span class="encoder-end" />
      {isImageUri && <EmbedButtons />}
      <CodeMenu disabled={!output || !given.value} />
      <button class={isBinary ? 'button primary' : 'button'} disabled={!output} onClick={() => void save()}>
        Save…
      </button>
      <CopyButton class="button primary" name="Copy the result" disabled={!output || isBinary} text={resultText} />
    </div>
  )
}
