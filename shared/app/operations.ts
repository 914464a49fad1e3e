import type * as v from 'valibot'
import { calculatorRequests, type CalculatorAnswers } from '../calc/protocol'
import { encoderRequests, type EncoderAnswers } from '../codecs/protocol'
import { inspectorRequests, type InspectorAnswers } from '../inspect/protocol'

/** All that the engine computes. Each becomes one named method of the bridge. */
export const requestSchemas = { ...calculatorRequests, ...encoderRequests, ...inspectorRequests }

export type Operation = keyof typeof requestSchemas
export type RequestOf<Name extends Operation> = v.InferOutput<(typeof requestSchemas)[Name]>
export type AnswerOf<Name extends Operation> = (CalculatorAnswers & EncoderAnswers & InspectorAnswers)[Name]

export const operations = Object.keys(requestSchemas) as Operation[]

/** Bad input is an answer. `failed` is the engine's own trouble; `superseded` means a newer request took its place. */
export type Reply<Answer> =
  { status: 'done'; answer: Answer } | { status: 'superseded' } | { status: 'failed'; message: string }

/** Handlers keep no state but caches: the engine may be replaced between any two requests. */
export type Handlers<Names extends Operation> = {
  [Name in Names]: (request: RequestOf<Name>) => AnswerOf<Name> | Promise<AnswerOf<Name>>
}
