import { signal } from '@preact/signals'
import type { VNode } from 'preact'
import type { Preview, Snippet } from '../../shared/codecs/answers'
import { bridge } from '../ui/bridge'
import { CopyButton } from '../ui/copy-button'
import { liveAnswer } from '../ui/live-answer'
import { Menu, type MenuItem } from '../ui/menu'
import { toast } from '../ui/messages'
import { save } from './files'
import { attachment, formatId, isEncoding, live, preview, request } from './state'

const isCodeMenuOpen = signal(false)

const snippets = liveAnswer(
  () =>
    isCodeMenuOpen.value && request.value ? { ...request.value, fileName: attachment.value?.file?.name } : undefined,
  bridge.writeSnippets,
)

/** The result of what is typed now. Binary data has no text to copy. */
export async function resultText(): Promise<string | undefined> {
  const output = (await live.settled())?.output
  if (output && output.text === undefined) toast('The result is binary, so it cannot be copied as text. Save it.')
  return output?.text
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
    const answer = await live.settled()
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
  const isImageUri = isEncoding.value && formatId.value === 'data-uri' && output?.text?.startsWith('data:image/')
  return (
    <div class="encoder-row encoder-actions">
      {isImageUri && <EmbedButtons />}
      <CodeMenu disabled={!output} />
      <button class={isBinary ? 'button primary' : 'button'} disabled={!output} onClick={() => void save()}>
        Save…
      </button>
      <CopyButton class="button primary" name="Copy the result" disabled={!output || isBinary} text={resultText} />
    </div>
  )
}
