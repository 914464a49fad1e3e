import { succeeded } from '../../../base/outcome'
import { resolveCharset } from '../../../codecs/charsets/charsets'
import { decode } from '../../../codecs/convert'
import { fileTypeOf } from '../../../codecs/file-type'
import { bytesOf } from '../../model/content'
import { note } from '../../model/notes'
import { writeBase64 } from '../writing/digits'
import { writePercent } from '../writing/percent'
import { cutNotes } from './cut'
import type { Description, Layer } from './layer'
import { isSurelyQuotedPrintable } from './quoted-printable'

/** The first half of a type is a word. SOPS writes Base64 there, which may hold a slash. */
const START = /^data:(?:(?:[a-z]{3,11}|x-[a-z-]{1,20})\/[\w.+-]+)?(?:;[^,]{0,200})?,/i
const PROOF = 60

/** The step that reads bytes in a declared charset; none for UTF-8 and its subset. */
export function charsetSteps(label: string | undefined): string[] {
  const charset = label && resolveCharset(label)
  return charset && charset !== 'utf-8' && charset !== 'ascii' && !/ascii/i.test(label) ? [charset] : []
}

export const dataUri: Layer = {
  steps: { 'data-uri': 'Data URI' },
  propose(text, _, isForced) {
    const decoded = START.test(text) ? decode('data-uri', text) : undefined
    if (!decoded?.ok || decoded.bytes.length === 0) return []
    const { bytes, repairs, mime, charset } = decoded
    // Documentation shortens its examples.
    if (/^(?:\.{3}|…|\$\{.*)$/.test(text.slice(text.indexOf(',') + 1, 400))) return []
    // In a mail's source, =3D and soft breaks would be read as digits.
    if (repairs.length > 0 && !isForced && isSurelyQuotedPrintable(text)) return []
    const type = mime?.split(';')[0]
    const describe = (): Description => (type ? { mime: type, facts: [{ name: 'Declared type', value: type }] } : {})
    return [
      {
        step: 'data-uri',
        content: bytes,
        bits: 0,
        proof: PROOF,
        repairs,
        notes: cutNotes(repairs, text),
        declares: charsetSteps(charset),
        describe,
      },
    ]
  },
  wrap(edited, found, { warn }) {
    const [, header = '', source = '', fragment = ''] = /^([^,]*,)([^#]*)(#.*)?$/s.exec(found.source) ?? []
    const [was, is] = [found.content, edited].map((content) => fileTypeOf(bytesOf(content))?.mime)
    if (was && was !== is && header.includes(was))
      warn(note('remark', `The data URI still declares ${was}, which the new content is not.`))
    const body = /; *base64 *,$/i.test(header)
      ? writeBase64(edited, { ...found, step: 'base64', source })
      : succeeded(writePercent(edited, { step: 'url', source, quote: found.quote }, '#\t\r\n'))
    return body.ok ? succeeded(header + body.value + fragment) : body
  },
}
