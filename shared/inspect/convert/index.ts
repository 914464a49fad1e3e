import { failed, succeeded, type Outcome } from '../../base/outcome'
import { withoutSurroundings } from '../find/main-document'
import { note, type Note } from '../model/notes'
import { ConversionError, type Syntax, type Tell } from './data'
import type { DataFormat } from '../tables/data-formats'

const SYNTAXES: Record<DataFormat, () => Promise<Syntax>> = {
  json: async () => (await import('./json')).json,
  yaml: async () => (await import('./yaml')).yaml,
  csv: async () => (await import('./csv')).csv,
  xml: async () => (await import('./xml')).xml,
}

/** The same data in another format, or why it does not fit. The notes say what was not kept as it was. */
export async function convertDocument(
  copied: string,
  from: DataFormat,
  to: DataFormat,
): Promise<Outcome<{ text: string; notes: Note[] }>> {
  const notes = new Map<string, Note>()
  const tell: Tell = (kind, said) => notes.set(said, note(kind, said))
  const text = withoutSurroundings(copied)
  if (text !== copied) tell('repair', 'Left out what copying had put around the document.')
  if (from === to) return succeeded({ text, notes: [...notes.values()] })
  const [source, target] = await Promise.all([SYNTAXES[from](), SYNTAXES[to]()])
  try {
    const converted = target.write(source.read(text.replace(/^\ufeff/, ''), tell), tell)
    return succeeded({ text: converted, notes: [...notes.values()] })
  } catch (error) {
    if (error instanceof ConversionError) return failed(error.message)
    if (error instanceof RangeError) return failed('The document is too large or too deeply nested to convert.')
    throw error
  }
}
