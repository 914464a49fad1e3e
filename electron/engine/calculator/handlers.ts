import type { CalculatorAnswers } from '../../../shared/calc/protocol'
import type { Handlers } from '../../../shared/operations'

export const handlers: Handlers<keyof CalculatorAnswers> = {
  calculate: () => Promise.reject(new Error('Not built yet.')),
}
