import { decode } from '../convert'
import { hexText } from '../stream/ascii'

/** A digest as somebody published it. */
export interface Claim {
  /** In lower case, perhaps of a length that no digest has. */
  hex: string
  /** The algorithm's name as it was written. */
  name?: string
  fileName?: string
}

const NAME = String.raw`(?:hmac[-_]?)?(?:md5|crc-?32c?|blake[23][bs]?|sha[-_]?(?:[23][-_])?(?:1|224|256|384|512(?:[-/]2\d\d)?))`
/** sha256=…, sha384-…, sha256:…, "SHA256 Fingerprint=…", sha-256=:…:, and a row of Get-FileHash. */
const NAMED = new RegExp(
  String.raw`\b(${NAME})(?:sum| (?:checksum|fingerprint|hash))?["']?(?:\s{0,40}[-=:]\s{0,40}|\s{1,40})[:"']?([\w+/=:-]{6,})`,
  'gi',
)
/** "SHA256 (file) = …" of BSD, and "SHA2-256(file)= …" of OpenSSL. */
const TAGGED = /^\\?([\w/-]{0,20}) ?\((.{0,1000})\) ?= ?(\S{1,400})$/
/** A line of sha256sum. */
const LISTED = /^\\?([\da-f]{8,128})\s{1,40}\*?(\S.*)$/i
const HEX = /^(?:0x)?([\da-f][\da-f\s:-]*)$/i
const BASE64 = /^[\w+/-]+={0,2}$/

/** What follows is a file's name, even if its letters are all hex digits. */
const BEFORE_NAME = /[\da-f]{32} [ *]/i

function hexIn(value: string): string | undefined {
  if (BEFORE_NAME.test(value)) return undefined
  return HEX.exec(value)?.[1]
    ?.replace(/[\s:-]/g, '')
    .toLowerCase()
}

function valueOf(value: string): string | undefined {
  const hex = hexIn(value)
  if (hex) return hex
  // Hex with one slip in it is not Base64, which nearly always has both cases beyond F.
  if (!BASE64.test(value) || (value.length > 8 && (value.match(/[^\da-f]/gi)?.length ?? 0) < 3)) return undefined
  const decoded = decode('base64', value)
  return decoded.ok ? hexText(decoded.bytes) : undefined
}

function claimsIn(line: string): Claim[] {
  const claim = (value = '', name?: string, fileName?: string): Claim[] => {
    const hex = valueOf(value)
    return hex ? [{ hex, name: name || undefined, fileName }] : []
  }
  if (hexIn(line)) return claim(line)
  const listed = LISTED.exec(line)
  if (listed) return claim(listed[1], undefined, listed[2])
  const tagged = TAGGED.exec(line)
  if (tagged) return claim(tagged[3], tagged[1], tagged[2])
  const named = [...line.matchAll(NAMED)].flatMap(([, name, value]) => claim(value!.replace(/:$/, ''), name))
  if (named.length) return named
  // Alone, in quotes, or after a label such as "ETag:" or "v0=".
  const words = line.split(/[\s"'`“”‘’]+/).filter(Boolean)
  return words.length <= 2 ? claim(words.at(-1)?.replace(/^v\d[=,]/, '')) : []
}

/** Every digest in the text: one value, or a whole file of checksums. */
export function readClaims(text: string): Claim[] {
  const visible = text.replace(/\p{Cf}/gu, '').trim()
  // A long digest may have been wrapped.
  const joined = hexIn(visible)
  if (joined && joined.length <= 128) return [{ hex: joined }]
  return visible.split(/[\r\n]+/).flatMap((line) => claimsIn(line.trim()))
}
