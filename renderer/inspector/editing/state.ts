import { computed } from '@preact/signals'
import type { Content } from '../../../shared/inspect/model/content'
import type { Row } from '../../../shared/inspect/protocol'
import { bridge } from '../../ui/bridge'
import { liveAnswer } from '../../ui/live-answer'
import { toast } from '../../ui/messages'
import { delayFor, givenKey, input, inspection, rowsById } from '../state'
import { changeEdits, edits, type RowEdit } from './history'

let running: Promise<unknown> = Promise.resolve()
let newest: unknown

/** Keys come faster than a large input is written, and overtaking a slow request costs a new engine. So each waits. */
const applyInTurn: typeof bridge.applyEdits = async (request) => {
  newest = request
  await running
  if (newest !== request) return { status: 'superseded' }
  const reply = bridge.applyEdits(request)
  running = reply.catch(() => undefined)
  return reply
}

/** The input with the edits in it. */
export const rewritten = liveAnswer(
  () =>
    edits.value.length === 0
      ? undefined
      : {
          text: input.value,
          edits: edits.value.map(({ path, content }) => ({ path, content })),
          key: givenKey.value,
          readAs: rowsById.peek().get('/')?.step.readAs,
        },
  applyInTurn,
  delayFor,
)

/** The rows from the input down to the one with this id. */
export function rowsDownTo(id: string): Row[] {
  const ids = [...id.matchAll(/\//g)].map(({ index }) => id.slice(0, index + 1))
  return ids.flatMap((id) => rowsById.value.get(id) ?? [])
}

/** A token's header is no piece of its claims, so an edit of those leaves it alone. */
const liesInText = (id: string, outer: string): boolean =>
  id !== outer && id.startsWith(outer) && !rowsDownTo(id).find((row) => row.id.length > outer.length)?.isPart

export const editOf = ({ id }: Row): RowEdit | undefined => edits.value.find((edit) => edit.id === id)

/** Whether it or a value inside it was edited, so that its facts and layers are those from before. */
export const isChanged = ({ id }: Row): boolean => edits.value.some((edit) => edit.id.startsWith(id))

/** The text around it was edited, so it may be different or gone. */
export const isOutdated = ({ id }: Row): boolean => edits.value.some((edit) => liesInText(id, edit.id))

/** An edit lies in a token that a key can sign again. The key's field is then beside the result. */
export const isSignedEdit = computed(() =>
  edits.value.some(({ id }) => rowsDownTo(id).some(({ takesKey, token }) => takesKey && token)),
)

/** The row that an answer's path leads to. Such a path is the start of an edit's. */
export function rowAt(path: RowEdit['path']): Row | undefined {
  const wanted = JSON.stringify(path)
  const edit = edits.value.find((edit) => JSON.stringify(edit.path.slice(0, path.length)) === wanted)
  return edit && rowsDownTo(edit.id)[path.length]
}

const holders = computed(() => {
  const answer = rewritten.latest.value?.answer
  return new Map(answer?.ok ? answer.holders.map(({ path, content }) => [rowAt(path)?.id, content]) : [])
})

/** With its own edit, or those of the values inside it. */
export const contentOf = (row: Row): Content => editOf(row)?.content ?? holders.value.get(row.id) ?? row.content

export function whyNotEditable(row: Row): string | undefined {
  if (row.depth === 0 && row.layers.length === 0) return 'This is the input itself: edit it at the top.'
  if (isOutdated(row)) return 'The text around this value was edited. Change it there.'
  return row.readOnly
}

/** What is typed in a text includes the earlier edits of the values inside it, and takes their place. */
export function setContent(row: Row, content: Content, formatted?: string): void {
  if (inspection.latest.value?.request.text !== input.value) return
  const others = edits.value.filter(({ id }) => id !== row.id && !liesInText(id, row.id))
  const path = rowsDownTo(row.id)
    .slice(1)
    .map(({ step }) => step)
  const isAsItWas = content === row.content && (formatted === undefined || formatted === row.formatted)
  const next = isAsItWas ? others : [...others, { id: row.id, path, content, formatted }]
  changeEdits(next, typeof content === 'string' ? row.id : undefined)
}

function asTextIfAny(bytes: Uint8Array): Content {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes)
  } catch {
    return bytes
  }
}

export async function replaceFromFile(row: Row): Promise<void> {
  const refusal = whyNotEditable(row)
  if (refusal) return toast(refusal)
  const picked = await bridge.openFile()
  const read = picked?.ok ? await bridge.readFile(picked.value.token) : picked
  if (!read) return
  if (!read.ok) return toast(read.message, 'error')
  const content = asTextIfAny(read.value)
  if (row.layers.at(-1)?.step === 'pem' && typeof content === 'string' && content.includes('-----BEGIN '))
    toast('That file is PEM, and this is the DER inside a PEM block. Replace the text that holds the block.', 'error')
  else setContent(row, typeof row.content === 'string' ? content : read.value)
}
