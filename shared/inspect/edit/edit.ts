import type { Outcome } from '../../base/outcome'
import { inspect, startSearch } from '../inspect'
import { bytesOf, utf8TextOf, type Content } from '../model/content'
import type { Finding, PeeledLayer } from '../model/finding'
import { note, type Note } from '../model/notes'
import type { Span } from '../model/place'
import type { WriteContext } from '../peel/layers/layer'
import { isSameContent, sharedEnds } from '../peel/writing/difference'
import { asText, BYTE_ORDER_MARK } from '../peel/writing/text'
import type { Platform } from '../platform'
import { staleSignatureIn } from '../signatures/saml'
import type { Sign } from '../signatures/token'
import { checkJson } from '../syntax/json'
import { replaceValues } from '../tree/replace'
import { findValue, isSamePlace, stepTo, valuesLabelled } from './find-by-path'
import { layerWithPart, whyReadOnly } from './read-only'
import type { Edit, EditResult, PathStep } from './types'
import { wrapLayers } from './wrap-layers'

export interface EditOptions {
  /** A secret or a private key, to sign tokens again. */
  key?: Content
  /** The layers that the user chose for the input itself. */
  readAs?: string[]
  /** The input's finding, if it was inspected already. */
  root?: Finding
}

interface EditContext extends WriteContext {
  root: Finding
  holders: Edit[]
}

/** A finding, and the edits whose paths lead to it or through it. */
interface Target {
  finding: Finding
  parent?: Finding
  path: PathStep[]
  edits: Edit[]
}

class EditError extends Error {
  constructor(
    message: string,
    readonly path: PathStep[],
  ) {
    super(message)
  }
}

function valueOf<Value>(outcome: Outcome<Value>, path: PathStep[]): Value {
  if (!outcome.ok) throw new EditError(outcome.message, path)
  return outcome.value
}

const sourceOf = ({ layers, content }: Finding): Content => layers[0]?.content ?? content
const stepsOf = ({ layers }: Finding): string[] => layers.map(({ step }) => step)

/** The same value in the same place, with other layers taken off. */
function readAs(finding: Finding, steps: string[], { platform }: EditContext): Finding {
  const { label, place } = finding
  return { ...inspect(sourceOf(finding), platform, { readAs: steps }), label, place }
}

/** Offsets moved when the text was edited, so a value is known by its label and its rank, and keeps its layers. */
function findAgain(old: Finding, holder: Finding, step: PathStep, context: EditContext): Outcome<Finding> {
  const before = findValue(old, step, context.root)
  if (!before.ok) return findValue(holder, { label: step.label }, holder)
  const { label } = before.value
  const [olds, news] = [valuesLabelled(old, label), valuesLabelled(holder, label)]
  const rank = olds.length === news.length ? `#${olds.findIndex((value) => isSamePlace(value, before.value)) + 1}` : ''
  const found = findValue(holder, { label: label + rank }, holder)
  if (!found.ok || found.value.layers.length > 0 || before.value.layers.length === 0) return found
  return { ok: true, value: readAs(found.value, stepsOf(before.value), context) }
}

/** The targets one level down. `holder` differs from the finding where its own text was edited first. */
function targetsIn({ finding, path }: Target, holder: Finding, edits: Edit[], context: EditContext): Target[] {
  const targets = new Map<Finding | string, Target>()
  for (const edit of edits) {
    const childPath = edit.path.slice(0, path.length + 1)
    const step = childPath.at(-1)!
    const found =
      holder === finding ? findValue(finding, step, context.root) : findAgain(finding, holder, step, context)
    const child = valueOf(found, childPath)
    // A plain value is made anew each time that it is looked for.
    const key = child.place ? JSON.stringify(stepTo(child)) : child
    const earlier = targets.get(key)?.edits ?? []
    targets.set(key, { finding: child, parent: holder, path: childPath, edits: [...earlier, edit] })
  }
  return [...targets.values()].map((target) => {
    const steps = target.path.at(-1)!.readAs
    return steps && !target.finding.isPart ? { ...target, finding: readAs(target.finding, steps, context) } : target
  })
}

/** A mark is no part of what people see or type. */
const withMarkOf = (old: Content, edited: Content): Content =>
  typeof old === 'string' &&
  typeof edited === 'string' &&
  old.startsWith(BYTE_ORDER_MARK) &&
  !edited.startsWith(BYTE_ORDER_MARK)
    ? BYTE_ORDER_MARK + edited
    : edited

const STALE_WEBHOOK =
  "The webhook's signature no longer holds if it covers the change, and Nibble cannot sign webhooks."
const NO_LONGER_JSON = note('remark', 'The old value was JSON, and the new one is not.')
const isJson = (content: Content): boolean => checkJson(utf8TextOf(content) ?? '')?.state === 'whole'

interface NewContent {
  content: Content
  /** Where it differs, if only values inside it were edited. */
  changed?: Span[]
  parts: Map<PeeledLayer, Content>
}

function editContent(target: Target, context: EditContext): NewContent {
  const { finding, path, edits } = target
  const ownParts = finding.children.filter(({ isPart }) => isPart)
  const isOfPart = (edit: Edit): boolean => ownParts.some(({ label }) => label === edit.path[path.length]?.label)
  const last = edits.findLastIndex((edit) => edit.path.length === path.length)
  const later = edits.slice(last + 1).filter((edit) => !isOfPart(edit))

  // A part is no piece of the content, so new content leaves its edits standing.
  const parts = new Map<PeeledLayer, Content>()
  for (const part of targetsIn(target, finding, edits.filter(isOfPart), context)) {
    const { content } = editContent(part, context)
    if (isSameContent(content, part.finding.content)) continue
    refuseIfReadOnly(part)
    parts.set(layerWithPart(finding, part.finding)!, content)
  }

  const content = last < 0 ? finding.content : withMarkOf(finding.content, edits[last]!.content)
  if (last >= 0 && isJson(finding.content) && !isJson(content)) context.warn(NO_LONGER_JSON)
  if (later.length === 0) return { content, parts }
  const holder = isSameContent(content, finding.content) ? finding : inspect(content, context.platform, { readAs: [] })
  const replacements = targetsIn(target, holder, later, context).flatMap((inner) => {
    const source = rewrite(inner, context)?.source
    return source === undefined ? [] : [{ child: inner.finding, source: valueOf(asText(source), inner.path) }]
  })
  if (replacements.length === 0) return { content, parts }
  const { text, changed } = valueOf(replaceValues(holder, replacements), path)
  context.holders.push({ path, content: text })
  return { content: text, changed: holder === finding ? changed : undefined, parts }
}

function refuseIfReadOnly({ finding, parent, path }: Target): void {
  const why = whyReadOnly(finding, parent)
  if (why) throw new EditError(why, path)
}

/** The target's outermost layer with its edits in it. Undefined if they change nothing. */
function rewrite(target: Target, context: EditContext): { source: Content; changed?: Span[] } | undefined {
  const { finding, path } = target
  const { content, changed, parts } = editContent(target, context)
  if (parts.size === 0 && isSameContent(content, finding.content)) return undefined
  refuseIfReadOnly(target)
  if (typeof content === 'string' && !content.isWellFormed())
    throw new EditError('The new value holds half of a surrogate pair, which no charset can write.', path)
  const stale = staleSignatureIn(finding.content, content)
  if (stale) context.breakSignature(stale)
  // What takes a key and is no token is a webhook.
  if (finding.takesKey && !stepsOf(finding).includes('jwt')) context.breakSignature(STALE_WEBHOOK)
  for (const said of finding.notes) if (said.kind === 'guess') context.warn(said)
  const source = valueOf(wrapLayers(finding, content, parts, context), path)
  return { source, changed: finding.layers.length === 0 ? changed : undefined }
}

function changedSpan(old: Content, edited: Content): Span {
  const { head, tail } = sharedEnds(old, edited)
  return { start: head, end: edited.length - tail }
}

type SameType<Input extends Content> = Input extends string ? string : Uint8Array

/** The input with new values in it, each written back through the layers that it was found under. */
export function edit<Input extends Content>(
  input: Input,
  edits: Edit[],
  platform: Platform & { sign: Sign },
  { key, readAs: steps, root = inspect(input, platform, { readAs: steps }) }: EditOptions = {},
): EditResult<SameType<Input>> {
  const notes = new Map<string, Note>()
  const stale = new Set<string>()
  const context: EditContext = {
    ...startSearch(input, platform, key),
    sign: platform.sign,
    warn: (said) => notes.set(said.text, said),
    breakSignature: (text) => stale.add(text),
    root,
    holders: [],
  }
  try {
    const written = rewrite({ finding: root, path: [], edits }, context)
    const source = written?.source ?? input
    const text = (typeof input === 'string' ? valueOf(asText(source), []) : bytesOf(source)) as SameType<Input>
    const changed = written ? (written.changed ?? [changedSpan(input, text)]) : []
    return {
      ok: true,
      text,
      changed,
      staleSignatures: [...stale],
      notes: [...notes.values()],
      holders: context.holders,
    }
  } catch (error) {
    if (error instanceof EditError) return { ok: false, message: error.message, path: error.path }
    throw error
  }
}
