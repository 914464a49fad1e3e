import * as v from 'valibot'

/** What the Calculator may ask of the engine, with the shape that the IPC guard checks. */
export const calculatorRequests = {
  calculate: v.strictObject({ line: v.string() }),
}

export interface CalculatorAnswers {
  calculate: unknown
}

/** What is kept between runs. Main adds the format version and writes it. */
export const historySchema = v.object({ entries: v.array(v.object({ line: v.string() })) })
export type History = v.InferOutput<typeof historySchema>
export const emptyHistory: History = { entries: [] }
