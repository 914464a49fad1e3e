import { failed, succeeded } from '../../../base/outcome'
import { decode } from '../../../codecs/convert'
import { bytesOf } from '../../model/content'
import { note, noteIf, type Note } from '../../model/notes'
import { writeBase64 } from '../writing/digits'
import { cutNotes } from './cut'
import type { Layer } from './layer'
import { checkDerLength, pgpChecksum, type Completeness } from './pem-check'

const BEGIN = /^-----BEGIN ([A-Z0-9 ]{1,60})-----/
const NEXT_BOUNDARY = /-----(?:END ([A-Z0-9 ]{0,60})|BEGIN )/
/** They stand before the digits, if at all. */
const HEADERS = /^(?:\s{0,200}[A-Za-z][\w-]{0,40}: [^\r\n]{0,1000}(?=[\r\n])){0,50}/
const PGP_CHECKSUM = /\s=([\w+/]{4})$/
const USUAL_WIDTH = 64
const PROOF = 80

interface Block {
  label: string
  /** Absent if there is no END line. */
  endLabel?: string
  /** The digits with their layout, and where they start. */
  body: string
  start: number
  checksum?: string
  isEncrypted: boolean
}

interface Body {
  bytes: Uint8Array
  repairs: string[]
  completeness: Completeness
}

/** "CERTIFICATE REQUEST" as "Certificate request", with the acronyms left alone. */
export function pemTitle(label: string): string {
  const words = label
    .split(' ')
    .map((word) => (/^(RSA|DSA|EC|DH|PGP|CRL|CMS|.*\d)$/.test(word) ? word : word.toLowerCase()))
  const title = words.join(' ').replace('openssh', 'OpenSSH')
  return title.charAt(0).toUpperCase() + title.slice(1)
}

function readBlock(text: string): Block | undefined {
  const [begin, label] = BEGIN.exec(text) ?? []
  if (!begin || !label) return undefined
  const boundary = NEXT_BOUNDARY.exec(text.slice(begin.length))
  const inside = text.slice(begin.length, boundary ? begin.length + boundary.index : undefined).trimEnd()
  const [headers] = HEADERS.exec(inside)!
  const checksum = label.startsWith('PGP') ? PGP_CHECKSUM.exec(inside.slice(-6)) : null
  const rest = inside.slice(headers.length, inside.length - (checksum?.[0].length ?? 0))
  return {
    label,
    endLabel: boundary?.[1],
    body: rest.trim(),
    start: begin.length + headers.length + rest.length - rest.trimStart().length,
    checksum: checksum?.[1],
    isEncrypted: headers.includes('4,ENCRYPTED'),
  }
}

const linesOf = (body: string): string[] => body.split(/\s+/)

/** As an encoder writes them: of one width, but for a shorter last one. */
const isRegular = (lines: string[]): boolean =>
  lines.every(
    ({ length }, index) => length === lines[0]!.length || (index === lines.length - 1 && length < lines[0]!.length),
  )

function readBody(digits: string, { label, endLabel, checksum, isEncrypted }: Block): Body | string {
  // A block that was cut still shows its beginning.
  const decoded = decode(
    'base64',
    endLabel === undefined ? digits.slice(0, digits.length - (digits.length % 4)) : digits,
  )
  if (!decoded.ok) return decoded.error.message
  const { bytes, repairs } = decoded
  if (checksum) return { bytes, repairs, completeness: pgpChecksum(bytes) === checksum ? 'whole' : 'damaged' }
  return { bytes, repairs, completeness: isEncrypted ? 'unknown' : checkDerLength(label, bytes) }
}

/** The full lines and the last one, if the length or the checksum then shows that the others were no part of it. */
function readWithoutStrayText(block: Block): Body | undefined {
  const lines = block.body
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && !/[^A-Za-z0-9+/=]/.test(line))
  const width = lines.reduce((most, { length }) => Math.max(most, length), 0)
  const lastFull = lines.findLastIndex(({ length }) => length === width)
  const full = lines.filter(({ length }) => length === width).join('')
  for (const last of ['', ...lines.slice(lastFull + 1, lastFull + 4)]) {
    const body = readBody(full + last, block)
    if (typeof body !== 'string' && body.completeness === 'whole' && body.bytes.length > 0)
      return { ...body, repairs: ['removed other text from among its lines'] }
  }
  return undefined
}

function doubtsAbout({ completeness, repairs }: Body, { label, endLabel, body, checksum }: Block): Note[] {
  if (endLabel === undefined) {
    const isWhole = completeness === 'whole'
    return [
      note(
        isWhole ? 'remark' : 'partial',
        `The PEM block is ${isWhole ? 'whole, but' : 'truncated:'} its END line is missing.`,
      ),
    ]
  }
  if (completeness === 'whole')
    return noteIf(endLabel !== label, 'remark', 'The END line of the PEM block does not match its BEGIN line.')
  if (completeness === 'short')
    return [note('partial', 'The PEM block is shorter than its content says: some of it is missing.')]
  if (completeness === 'damaged') {
    const why = checksum ? 'its checksum does not hold' : 'its content does not have the length that it declares'
    return [note('fault', `The PEM block is damaged: ${why}.`)]
  }
  if (endLabel !== label)
    return [note('partial', 'The END line belongs to another PEM block, so some lines may be missing.')]
  if (!isRegular(linesOf(body)))
    return [note('partial', 'The lines of the PEM block are uneven: some text may be missing, or not belong.')]
  return cutNotes(repairs, body)
}

/** One PEM block. It waits to be declared by the document around it, so that the PEM text stays a finding too. */
export const pem: Layer = {
  steps: { pem: 'PEM' },
  propose(text, _, isForced) {
    const block = isForced ? readBlock(text) : undefined
    if (!block?.body) return []
    const common = { step: 'pem', bits: 0, proof: PROOF }
    const asWritten = readBody(linesOf(block.body).join(''), block)
    const isDoubtful = typeof asWritten === 'string' || ['short', 'damaged'].includes(asWritten.completeness)
    const body = (isDoubtful && readWithoutStrayText(block)) || asWritten
    if (typeof body === 'string') {
      // Decoded again with its layout, so that the message gives the line.
      const decoded = decode('base64', text.slice(0, block.start).replace(/[^\n]/g, ' ') + block.body)
      const notes = [note('fault', `The PEM block is damaged. ${decoded.ok ? body : decoded.error.message}`)]
      return [{ ...common, content: text, isDeadEnd: true, notes }]
    }
    if (body.bytes.length === 0) return []
    const notes = [
      ...doubtsAbout(body, block),
      ...noteIf(block.isEncrypted, 'remark', 'The key is encrypted with a passphrase.'),
    ]
    const description = { title: pemTitle(block.label), notes }
    return [{ ...common, content: body.bytes, repairs: body.repairs, describe: () => description }]
  },
  wrap(edited, found, { warn }) {
    const { source } = found
    const { label, body, start, checksum, isEncrypted } = readBlock(source)!
    const bytes = bytesOf(edited)
    if (BEGIN.test(String.fromCharCode(...bytes.subarray(0, 100)).trimStart()))
      return failed('The new value is PEM itself. Give its bytes (DER), or edit the text around the block.')
    if (
      !isEncrypted &&
      checkDerLength(label, bytes) !== 'whole' &&
      checkDerLength(label, bytesOf(found.content)) === 'whole'
    )
      warn(note('remark', `The new content of the ${label} block is not DER.`))
    const lineBreak = /\r?\n[ \t]*$/.exec(source.slice(Math.max(0, start - 200), start))?.[0]
    const digits = writeBase64(
      bytes,
      { ...found, step: 'base64', source: body },
      lineBreak ? { width: USUAL_WIDTH, lineBreak } : undefined,
    )
    if (!digits.ok) return digits
    const after = source.slice(start + body.length)
    return succeeded(
      source.slice(0, start) +
        digits.value +
        (checksum ? after.replace(`=${checksum}`, `=${pgpChecksum(bytes)}`) : after),
    )
  },
}
