import { calculate } from '../../../shared/calc/calculate'
import { catalogue } from '../../../shared/calc/catalogue'
import type { CalculatorAnswers } from '../../../shared/calc/protocol'
import type { Handlers } from '../../../shared/app/operations'

export const handlers: Handlers<keyof CalculatorAnswers> = { calculate, describeCalculator: catalogue }
