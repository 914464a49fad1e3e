import type { ComponentChildren, VNode } from 'preact'
import { useEffect } from 'preact/hooks'
import type { Preview } from '../../shared/codecs/answers'
import { charsetLabel } from '../../shared/codecs/tables/charsets'
import { announce } from '../ui/messages'
import { fileOutcome } from './files'
import { hashedFile, preview, swap } from './result'
import { attachment, field, live, request, text } from './state'
import { isEncoding, isHashing, missingLayers, options, setCharset } from './steps'
import { describeFile, describeRepairs, describeSize, listed } from './wording'

interface MessageProps {
  tone: string
  action?: { label: string; run: () => void }
  children: ComponentChildren
}

function Message({ tone, action, children }: MessageProps): VNode {
  return (
    <p class={tone}>
      {children}{' '}
      {action && (
        <button class="link" onClick={action.run}>
          {action.label}
        </button>
      )}
    </p>
  )
}

function removeFinalLineBreak(): void {
  text.value = text.value.slice(0, text.value.endsWith('\r\n') ? -2 : -1)
  field.view?.focus()
}

function spoken(answer: Preview): string {
  if (answer.error) return answer.error.message
  const { output, repairs, notes } = answer
  const result =
    output.text?.slice(0, 200) ?? `${output.file ? describeFile(output.file) : 'Binary data'}, ${describeSize(output)}.`
  return [describeRepairs(repairs), ...notes, result].filter(Boolean).join(' ')
}

function Remarks({ repairs = [], notes = [] }: { repairs?: string[]; notes?: string[] }): VNode | null {
  const remarks = [describeRepairs(repairs), ...notes].filter(Boolean).join(' ')
  return remarks ? <Message tone="warning">{remarks}</Message> : null
}

function Messages(): VNode | null {
  const answer = preview.value
  if (live.failure.value) return <Message tone="error">{live.failure.value}</Message>
  if (!answer) return null
  if (answer.error) {
    const { message, at } = answer.error
    const show = at && !attachment.value ? { label: 'Show', run: () => field.goTo(at.start) } : undefined
    return (
      <Message tone="error" action={show}>
        {message}
      </Message>
    )
  }
  const { text: result, charset } = answer.output
  const endsWithBreak = isEncoding.value && !attachment.value && !options.value.lines && text.value.endsWith('\n')
  return (
    <>
      {endsWithBreak && (
        <Message tone="warning" action={{ label: 'Remove it', run: removeFinalLineBreak }}>
          The text ends with a line break, which is {isHashing.value ? 'hashed' : 'encoded'} too.
        </Message>
      )}
      <Remarks {...answer} />
      {result === undefined && charset && (
        <Message tone="quiet" action={{ label: `Read as ${charsetLabel(charset)}`, run: () => setCharset(charset) }}>
          This may be text, but its charset is not clear.
        </Message>
      )}
    </>
  )
}

export function Status(): VNode {
  const answer = preview.value
  const failure = live.failure.value
  const outcome = fileOutcome.value?.file === attachment.value?.file ? fileOutcome.value : undefined
  const repeatsOutcome = outcome && outcome.message === answer?.error?.message

  useEffect(() => {
    if (failure || answer) announce(failure ?? spoken(answer!))
  }, [answer, failure])

  return (
    <div class="encoder-row encoder-status">
      <div class="encoder-messages">
        {outcome && <Message tone={outcome.tone}>{outcome.message}</Message>}
        {missingLayers.value.length > 0 && (
          <Message tone="warning">
            The Encoder has no step for {listed(missingLayers.value)}, so this does not make the whole value again.
          </Message>
        )}
        {request.value || hashedFile.value ? !repeatsOutcome && <Messages /> : <Remarks {...outcome} />}
      </div>
      {!isHashing.value && (
        <button
          class="button"
          disabled={Boolean(request.value ? !answer?.output : attachment.value)}
          onClick={() => void swap()}
        >
          <span aria-hidden>⇅</span> Swap
        </button>
      )}
    </div>
  )
}
