import { convertDocument } from '../../../shared/inspect/convert'
import { getValue } from '../../../shared/inspect/edit/get'
import { inspect } from '../../../shared/inspect/inspect'
import { bytesOf } from '../../../shared/inspect/model/content'
import type { Finding } from '../../../shared/inspect/model/finding'
import type { Note } from '../../../shared/inspect/model/notes'
import { dataFormatOf, type DataFormat } from '../../../shared/inspect/tables/data-formats'
import { readInput } from '../../../shared/inspect/tidy/input'
import { nodePlatform } from '../../engine/inspector/platform'
import { InputError } from '../command'

async function convert(
  { content, mime, mainMime = mime, structure, title }: Finding,
  to: DataFormat,
): Promise<{ content: string; notes: Note[] }> {
  const [text, from] =
    typeof content === 'string' ? [content, dataFormatOf(mainMime)] : [structure?.json, 'json' as const]
  if (text === undefined || !from)
    throw new InputError(`--as needs JSON, YAML, CSV or XML, and this value is: ${title}.`)
  const converted = await convertDocument(text, from, to)
  if (!converted.ok) throw new InputError(converted.message)
  return { content: converted.value.text, notes: converted.value.notes }
}

/** One value of a file. A text comes as UTF-8. */
export async function get(
  file: Uint8Array,
  labels: string[],
  format?: DataFormat,
): Promise<{ bytes: Uint8Array; notes: string[] }> {
  const input = readInput(file, nodePlatform)
  const found = getValue(inspect(input.content, nodePlatform), labels)
  if (!found.ok) throw new InputError(found.message)
  const { finding } = found.value
  const { content, notes } = format ? await convert(finding, format) : { content: finding.content, notes: [] }
  return { bytes: bytesOf(content), notes: [...input.notes, ...found.value.notes, ...notes].map(({ text }) => text) }
}
