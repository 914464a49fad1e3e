import { base64, hex } from '@scure/base'
import { succeeded } from '../../base/outcome'
import { convertDocument } from '../convert'
import { bytesOf } from '../model/content'
import type { CopyConversion, InspectorAnswers } from '../protocol'

const DIGITS = { hex, base64 }

export async function copyAs(asked: CopyConversion): Promise<InspectorAnswers['copyAs']> {
  if ('text' in asked) return convertDocument(asked.text, asked.from, asked.to)
  return succeeded({ text: DIGITS[asked.to].encode(bytesOf(asked.content)), notes: [] })
}
