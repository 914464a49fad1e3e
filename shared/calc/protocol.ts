import * as v from 'valibot'
import type { Span } from './errors'
import { MAX_DIGITS } from './tables/limits'

const angleSchema = v.picklist(['rad', 'deg', 'grad'])
const decimalMarkSchema = v.picklist(['point', 'comma'])

/** An operation's name and its operands: the places of earlier steps, or for `fraction` two integers as text. */
const stepSchema = v.tupleWithRest([v.string()], v.union([v.string(), v.number()]))

const momentFormSchema = v.picklist(['date', 'time', 'local', 'zoned'])

/** The last step is the number. */
const stepsSchema = v.array(stepSchema)

/** One for each kind in values/. A value itself, never the line that made it: no later setting or redefinition can change it. */
const valueSchema = v.union([
  v.object({
    type: v.optional(v.literal('number')),
    steps: stepsSchema,
    units: v.array(v.tuple([v.string(), v.pipe(v.number(), v.integer())])),
    /** A difference of temperatures, as opposed to a reading. */
    isDifference: v.boolean(),
  }),
  v.object({ type: v.literal('percentage'), steps: stepsSchema }),
  v.object({ type: v.literal('moment'), iso: v.string(), form: momentFormSchema }),
  v.object({ type: v.literal('truth'), isTrue: v.boolean() }),
  v.object({ type: v.literal('non-finite'), text: v.picklist(['Infinity', '-Infinity', 'NaN']) }),
])

const variableSchema = v.intersect([
  v.object({
    kind: v.literal('variable'),
    name: v.string(),
    /** A short form for lists, with a decimal point. */
    preview: v.string(),
  }),
  valueSchema,
])

/** The text of a function, with all that decides how that text is read. */
const functionSchema = v.object({
  kind: v.literal('function'),
  name: v.string(),
  parameters: v.array(v.string()),
  body: v.string(),
  angle: angleSchema,
  decimalMark: decimalMarkSchema,
  /** The user's own names in the body. A name defined later does not capture a unit of the same spelling. */
  uses: v.array(v.string()),
})

/** Everything that has a name, `ans` and `mem` included. */
const scopeSchema = v.array(v.union([variableSchema, functionSchema]))

const entrySchema = v.object({
  /** The line as it is written under each decimal mark, so that it means the same when recalled under either. */
  line: v.object({ point: v.string(), comma: v.string() }),
  /** As it was shown, with a decimal point, and shortened if long. */
  result: v.string(),
})

/** What is kept between runs. Main adds the format version and writes it. */
export const historySchema = v.object({ entries: v.array(entrySchema), scope: scopeSchema })
export const emptyHistory: History = { entries: [], scope: [] }

const calculationSchema = v.strictObject({
  line: v.string(),
  scope: scopeSchema,
  angle: angleSchema,
  decimalMark: decimalMarkSchema,
  digits: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MAX_DIGITS)),
  /** Also adds the result to `mem`, or subtracts it. */
  memory: v.optional(v.picklist(['add', 'subtract'])),
})

/** What the Calculator may ask of the engine, with the shape that the IPC guard checks. */
export const calculatorRequests = {
  calculate: calculationSchema,
  describeCalculator: v.strictObject({}),
}

export interface CalculatorAnswers {
  calculate: Calculation
  describeCalculator: CatalogueSection[]
}

export type AngleMode = v.InferOutput<typeof angleSchema>
export type DecimalMark = v.InferOutput<typeof decimalMarkSchema>
export type Step = v.InferOutput<typeof stepSchema>
/** What is written of a moment: its date, its time of day, both, or both with the offset from UTC. */
export type MomentForm = v.InferOutput<typeof momentFormSchema>
export type StoredValue = v.InferOutput<typeof valueSchema>
export type StoredVariable = v.InferOutput<typeof variableSchema>
export type StoredFunction = v.InferOutput<typeof functionSchema>
export type Scope = v.InferOutput<typeof scopeSchema>
export type Entry = v.InferOutput<typeof entrySchema>
export type History = v.InferOutput<typeof historySchema>
export type CalculationRequest = v.InferOutput<typeof calculationSchema>

export interface Calculation {
  result: Result
  highlights: Highlight[]
  /** The line with its grouping made explicit, where a reader could take it another way. */
  reading?: string
  notes: string[]
  /** The other likely meanings of the line. */
  alternatives: Alternative[]
  /** What keeping the line does. Absent for an error or an empty line. */
  kept?: { entry: Entry; scope: Scope }
}

export interface Alternative {
  /** The one of the notes that says how the line was read instead. */
  note: string
  /** A few words, to follow "For": XOR, octal. */
  meaning: string
  /** A line that says this and leaves no doubt. */
  line: string
}

export type Result =
  ValueResult | PlotResult | ErrorResult | { kind: 'function'; signature: string } | { kind: 'empty' }

export interface ValueResult {
  kind: 'value'
  type: NonNullable<StoredValue['type']>
  /** A plain decimal with a point, or e-notation. Of a moment, its Unix time; of a truth, 1 or 0. */
  value: string
  /** `value` is the whole value, not a rounding. */
  exact: boolean
  unit?: string
  /** The whole result, units included, where that is not `value` and `unit`. */
  text?: string
  /** The number as the line asked for it (in hex, as a fraction…), with the user's decimal mark and grouping. */
  grouped: string
  /** `grouped` and `plain` are roundings, and get a ≈. A fraction is not, even where `value` is. */
  isRounded: boolean
  /** The line asked for this rounding, so there are no more digits to show. */
  isFinal?: boolean
  /** `grouped` without its grouping, and with its unit: what gets copied. */
  plain: string
  /** Set where refinement could not decide; the notes say what that means. */
  undecided?: 'zero' | 'rounding'
  /** Other ways to write the whole value, and facts about it. */
  forms: { label: string; text: string; isFact?: boolean }[]
  bits?: BitRow
}

/** From the highest bit down. `flipped` is the line that has this one bit changed. */
export type BitRow = { isSet: boolean; flipped: string; field?: 'sign' | 'exponent' | 'fraction' }[]

export interface ErrorResult extends Span {
  kind: 'error'
  message: string
  /** More typing at the end of the line could put it right. */
  isUnfinished: boolean
}

export interface Highlight extends Span {
  role: 'function' | 'constant' | 'variable' | 'unit' | 'keyword'
}

export interface PlotAxis {
  min: number
  max: number
  ticks: { at: number; label: string }[]
}

export interface PlotResult {
  kind: 'plot'
  x: PlotAxis
  y: PlotAxis
  /** Unbroken stretches of the graph. */
  curves: [x: number, y: number][][]
  /** Evenly spaced points for the read-out; `y` is absent where there is no value. */
  readings: { x: number; y?: number; text: string }[]
}

export interface CatalogueSection {
  title: string
  items: CatalogueItem[]
}

export interface CatalogueItem {
  label: string
  summary: string
  example?: { point: string; comma: string }
  /** The words that completion offers for it. */
  words: { text: string; role: Highlight['role']; detail: string }[]
}
