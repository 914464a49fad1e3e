import { edit } from '../../../shared/inspect/edit/edit'
import { listLabels } from '../../../shared/inspect/edit/find-by-path'
import { inspect } from '../../../shared/inspect/inspect'
import { bytesOf, type Content } from '../../../shared/inspect/model/content'
import { writeInCharset, writeWithStrayBytes } from '../../../shared/inspect/peel/writing/charset'
import { readInput } from '../../../shared/inspect/tidy/input'
import { editingPlatform } from '../../engine/inspector/edit'
import { InputError } from '../command'

interface SetOptions {
  key?: Uint8Array
  keepsSignature?: boolean
}

/** The file with one value replaced, in the charset that it was saved in. */
export function set(
  file: Uint8Array,
  labels: string[],
  content: Content,
  { key, keepsSignature }: SetOptions = {},
): { bytes: Uint8Array; notes: string[] } {
  const input = readInput(file, editingPlatform)
  const root = inspect(input.content, editingPlatform)
  const result = edit(input.content, [{ path: labels.map((label) => ({ label })), content }], editingPlatform, {
    key,
    root,
  })
  if (!result.ok) throw new InputError(result.message)
  const { text, changed, staleSignatures } = result
  if (changed.length === 0) return { bytes: file, notes: [] }
  // Else a forgotten --at would replace a whole document with one password.
  if (labels.length === 0 && root.layers.length === 0 && root.children.length > 0)
    throw new InputError(
      `The input itself is not encoded. Name one of its values with --at: ${listLabels(root.children)}.`,
    )
  if (staleSignatures.length > 0 && !keepsSignature)
    throw new InputError(`${staleSignatures.join(' ')} To write it with the old signature, add --keep-signature.`)

  const guesses = input.notes.filter(({ kind }) => kind === 'guess')
  const notes = [...[...guesses, ...result.notes].map((said) => said.text), ...staleSignatures]
  if (typeof text !== 'string' || typeof input.content !== 'string') return { bytes: bytesOf(text), notes }
  if (!input.charset) return { bytes: writeWithStrayBytes(text, input.content, file), notes }
  const written = writeInCharset(text, input.content, file, input.charset)
  if (!written.ok) throw new InputError(written.message)
  return { bytes: written.value, notes }
}
