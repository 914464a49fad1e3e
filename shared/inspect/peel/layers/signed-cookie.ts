import { succeeded } from '../../../base/outcome'
import { decode } from '../../../codecs/convert'
import { momentFact } from '../../describe/moments'
import type { Content } from '../../model/content'
import type { Fact } from '../../model/finding'
import { ofText } from '../writing/text'
import type { Description, Layer } from './layer'

interface Scheme {
  framework: string
  /** With the group `payload`, and `time` where there is one. A leading dot marks a compressed payload. */
  shape: RegExp
  /** Seconds since 1970. */
  readTime?: (time: string) => number
  isPlain?: boolean
  isUrlSafe?: boolean
}

const BASE62 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'
/** Before version 1.0, itsdangerous counted from 2011. */
const OLD_FLASK_EPOCH = 1_293_840_000
const PROOF = 30

function readFlaskTime(time: string): number {
  const decoded = decode('base64url', time)
  const seconds = decoded.ok ? decoded.bytes.reduce((sum, byte) => sum * 256 + byte, 0) : NaN
  return seconds < OLD_FLASK_EPOCH ? seconds + OLD_FLASK_EPOCH : seconds
}

const SCHEMES: Scheme[] = [
  {
    framework: 'Flask',
    shape: /^\.?(?<payload>[\w-]+)\.(?<time>[\w-]{6})\.[\w-]{27,86}$/,
    readTime: readFlaskTime,
    isUrlSafe: true,
  },
  {
    framework: 'Django',
    shape: /^\.?(?<payload>[\w-]+)(?::(?<time>[0-9A-Za-z]{6}))?:(?:[\w-]{27}|[\w-]{43})$/,
    readTime: (time) => [...time].reduce((sum, digit) => sum * 62 + BASE62.indexOf(digit), 0),
    isUrlSafe: true,
  },
  // Rack, which Rails builds on, breaks its Base64 into lines.
  { framework: 'Rails', shape: /^(?<payload>[\w+/\n-]+(?:==?\n?)?)--(?:[0-9a-f]{40}|[0-9a-f]{64})$/ },
  { framework: 'Express', shape: /^s:(?:j:)?(?<payload>.+)\.[A-Za-z0-9+/]{43}$/, isPlain: true },
]

/** A payload may be too short to show its alphabet, and its framework takes only one. */
export const holdsBase64url = ({ step, source }: { step: string; source: Content }): boolean =>
  step === 'signed-cookie' &&
  typeof source === 'string' &&
  SCHEMES.some(({ shape, isUrlSafe }) => isUrlSafe && shape.test(source))

export const signedCookie: Layer = {
  steps: { 'signed-cookie': 'Signed cookie' },
  propose(text, { platform }) {
    if (text.length < 32 || text.length > 65_536) return []
    return SCHEMES.flatMap(({ framework, shape, readTime, isPlain }) => {
      const { payload, time } = shape.exec(text)?.groups ?? {}
      if (!payload) return []
      const describe = (): Description => {
        const signed = time && readTime ? momentFact('Signed', 1000 * readTime(time), platform.now()) : []
        const signature: Fact = { name: 'Signature', role: 'signature', value: 'not checked', tone: 'warning' }
        return { facts: [{ name: 'Format', value: `${framework} signed cookie` }, ...signed, signature] }
      }
      return [{ step: 'signed-cookie', content: payload, bits: 0, proof: PROOF, needsInnerLayer: !isPlain, describe }]
    })
  },
  wrap: ofText((text, { source }, { breakSignature }) => {
    const { framework, shape } = SCHEMES.find((scheme) => scheme.shape.test(source))!
    const [start, end] = new RegExp(shape, 'd').exec(source)!.indices!.groups!.payload!
    breakSignature(`The signature of the ${framework} cookie no longer holds, and Nibble cannot sign cookies.`)
    return succeeded(source.slice(0, start) + text + source.slice(end))
  }),
}
