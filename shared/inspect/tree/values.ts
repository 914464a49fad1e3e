import { openDocument, openStrayText } from '../find'
import type { Document, Value } from '../find/document'
import { LIMIT_NOTES, MAX_LAYERS } from '../model/budget'
import { shortened } from '../model/content'
import type { Finding } from '../model/finding'
import { note, repairNotes, type Note } from '../model/notes'
import { takesMostOf, type Place, type Span } from '../model/place'
import { Spans } from '../model/spans'
import { searchAt, type SearchContext } from '../peel/search'
import { LONG_WRAPPED_VALUE } from '../tidy/wrapped'
import { NoMatchCache } from './no-match-cache'
import { readValue, type EncodedKeys } from './read-value'
import { TakenSpans } from './taken-spans'
import type { ValueReading } from './value-reading'

const LONGEST_LABEL = 200
const UUID = /^\W{0,2}[\da-f]{8}-[\da-f]{4}-[1-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}\W{0,2}$/i
const VERSION = /^[v^~>=]{0,2}\d{1,6}(?:\.\d{1,6}){1,3}(?:-[a-z]{1,10}(?:\.\d{1,6})?)?$/
const PIECE_OF_BROKEN = 'This may be only a part: the lines around it look like one value, which does not decode.'

/** Nothing shorter, and no single word, holds a value beside other text. */
const mayHoldValues = (text: string): boolean => text.length >= 10 && /[^A-Za-z0-9]/.test(text)

/** No encoding of any length gets by without one of these. */
const SIGN_OF_ENCODING = /[\dA-Z%&\\=+\u0080-\uffff]|xn--|data:/

/** Most fields are this: next to nothing, short words, a name or an address in lower case, a small number, a calendar's time, a version or a UUID. */
export const isPlainAtAGlance = (text: string): boolean =>
  text.length < 4 ||
  (text.length < 200 &&
    (!SIGN_OF_ENCODING.test(text) ||
      !/[^A-Za-z ,.!?'-]|\w[A-Z]|\w{16}|xn--/.test(text) ||
      /^(?:\d{4,5}|\d{8}T\d{6}Z?)$/.test(text) ||
      VERSION.test(text) ||
      UUID.test(text)))

export const joinLabels = (outer: string, inner: string): string =>
  shortened(outer && inner ? `${outer}: ${inner}` : outer || inner, LONGEST_LABEL)

export const placeOf = ({ start, end, text, write }: Value, outer: Place | undefined): Place => ({
  start,
  end,
  text,
  write,
  outer,
})

/** The span of the place, or of the one around it, that lies directly in `outer`. */
export const spanIn = (outer: Place | undefined, place: Place): Span =>
  place.outer === outer ? place : spanIn(outer, place.outer!)

/** The document that a value is known to be. */
export const documentOf = ({ document, text, strayFromLine }: Value): Document | undefined =>
  strayFromLine === undefined ? document : openStrayText(text, strayFromLine)

/** Makes the finding for a value that was read. */
type Builder = (label: string, read: ValueReading, context: SearchContext) => Finding

export interface FoundValues {
  findings: Finding[]
  /** For the finding whose text holds them. */
  notes: Note[]
  /** A document that takes up most of the text, which is then known by it. */
  main?: Document
}

const NOTHING: FoundValues = { findings: [], notes: [] }

/** The search of one document's values. `outer` is where the document stands, if it is no finding of its own. */
class ValueSearch {
  private readonly findings: Finding[] = []
  private readonly notes = new Map<string, Note>()
  private readonly encodedKeys: EncodedKeys = new Set()
  private readonly unmatched = new NoMatchCache(this.encodedKeys)
  private readonly taken = new TakenSpans()
  private readonly broken = new Spans()
  private main?: Document
  private leaveOut: Document['leaveOut']

  constructor(
    private readonly text: string,
    private readonly context: SearchContext,
    private readonly build: Builder,
    private readonly outer?: Place,
  ) {}

  run({ blocks, values, leaveOut }: Document): FoundValues {
    this.leaveOut = leaveOut
    const goesOn = !blocks || this.search(blocks)
    this.leaveOut = undefined
    if (goesOn) this.search(values)
    if (this.findings.length + this.notes.size === 0) return NOTHING
    const startOf = ({ place }: Finding): number => spanIn(this.outer, place!).start
    return {
      findings: this.findings.sort((a, b) => startOf(a) - startOf(b)),
      notes: [...this.notes.values()],
      main: this.main,
    }
  }

  /** False if a limit ended it. */
  private search(values: Iterable<Value>): boolean {
    const { budget } = this.context
    for (const value of values) {
      if (value.isPlain || (!value.declared && isPlainAtAGlance(value.text)) || this.taken.touch(value)) continue
      if (budget.findings <= 0) this.notes.set(LIMIT_NOTES.findings.text, LIMIT_NOTES.findings)
      if (budget.findings <= 0 || !budget.hasTime()) return false
      const document = documentOf(value)
      if (document) this.take(value, this.searchInside(value, document), true)
      else if (!this.unmatched.has(value)) this.tryValue(value)
      // Nothing else is left to find.
      if (value.start === 0 && !value.side && value.end >= this.text.length - 2 && this.taken.touch(value)) return false
    }
    return true
  }

  private take(value: Value, { findings, notes }: FoundValues, isTakenAnyway = false): void {
    for (const said of notes) this.notes.set(said.text, said)
    for (const finding of findings) this.findings.push(finding)
    if (findings.length === 0 && !isTakenAnyway) return
    this.taken.add(value)
    this.leaveOut?.(value)
  }

  private tryValue(first: Value): void {
    const rivals = first.rivals?.filter((rival) => !this.taken.touch(rival))
    const read = readValue(
      rivals?.length !== first.rivals?.length ? { ...first, rivals } : first,
      this.encodedKeys,
      this.context,
    )
    const { value, reading, isBroken } = read
    if (reading.peeled.length > 0) this.encodedKeys.add(value.key)
    // A value that is not what its document declares is worth showing too, with the reason.
    if (reading.peeled.length > 0 || reading.notes.length > 0)
      return this.take(value, { findings: [this.findingOf(read)], notes: [] })

    const isDocument = !value.isLoose && value.text !== this.text && mayHoldValues(value.text)
    const inside = isDocument ? this.searchInside(value, openDocument(value.text, { isValue: true })) : NOTHING
    this.take(value, inside, isBroken && value.text.length > LONG_WRAPPED_VALUE && /[+/]/.test(value.text))
    if (isBroken) this.broken.add(value)
    else if (inside.findings.length === 0) this.unmatched.add(first)
  }

  private findingOf(read: ValueReading): Finding {
    const { value, reading } = read
    const [first] = reading.peeled
    if (first && value.repairs) first.repairs = [...value.repairs, ...(first.repairs ?? [])]
    const side = value.side?.isChanged({ start: 0, end: value.text.length }) ? value.side.name : ''
    const finding = this.build(joinLabels(side, value.label()), read, this.context)
    const caution = this.broken.touch(value) && !read.notes?.length ? PIECE_OF_BROKEN : value.caution?.()
    finding.notes.push(...(read.notes ?? []), ...(caution ? [note('partial', caution)] : []))
    finding.place = placeOf(value, this.outer)
    return finding
  }

  /** A document inside a document is no layer: its values join the outer one's, under a longer label. */
  private searchInside(value: Value, document: Document): FoundValues {
    const { context, build } = this
    if (context.depth >= MAX_LAYERS) return { findings: [], notes: [LIMIT_NOTES.layers] }
    const place = placeOf(value, this.outer)
    const inner = new ValueSearch(value.text, searchAt(context, context.depth + 1, context.margin), build, place).run(
      document,
    )
    if (inner.findings.length === 0) return inner
    const isMain = takesMostOf(this.text, value) && this.text.includes('\n')
    if (isMain) this.main ??= document.kind === 'text' ? inner.main : document
    const label = value.label()
    const findings = inner.findings.filter((finding) => {
      const isChanged = value.side?.isChanged(spanIn(place, finding.place!))
      finding.label = joinLabels(isChanged ? value.side!.name : '', joinLabels(label, finding.label))
      // What both sides of a diff have is shown once.
      return isChanged !== false || value.side!.name === 'added'
    })
    return { findings, notes: [...repairNotes(value.repairs ?? []), ...inner.notes] }
  }
}

/** The findings for the encoded values in a document, each with its place. */
export const findEncodedValues = (
  text: string,
  document: Document,
  context: SearchContext,
  build: Builder,
): FoundValues => new ValueSearch(text, context, build).run(document)
