import { base64, base64urlnopad } from '@scure/base'
import { decode } from '../../../../codecs/convert'
import type { FormatId } from '../../../../codecs/tables/formats'
import { bytesOf, utf8TextOf } from '../../../model/content'
import { writePercent } from '../../writing/percent'

/** How a link is written inside the address that wraps it. */
interface Coding {
  read: (written: string) => string | undefined
  write?: (link: string, old: string) => string
}

export interface Wrapper {
  name: string
  host: RegExp
  /** Matched against all that follows the host. Its first group is the link, and it has the flag `d`. */
  link: RegExp
  coding: Coding
  /** The address carries a check value for the link. */
  isSigned?: boolean
}

function decoded(format: FormatId, text: string): string | undefined {
  const result = decode(format, text)
  return result.ok ? utf8TextOf(result.bytes) : undefined
}

const percent: Coding = {
  read: (written) => decoded('url', written),
  write: (link, old) => writePercent(link, { step: 'url', source: old }, '&#+'),
}

const inBase64url: Coding = {
  read: (written) => decoded('base64url', written),
  write: (link) => base64urlnopad.encode(bytesOf(link)),
}

const inBase64: Coding = {
  read: (written) => decoded('base64', decoded('url', written) ?? ''),
  write: (link) => encodeURIComponent(base64.encode(bytesOf(link))),
}

/** Percent-encoding with - for % and _ for /. */
const proofpoint2: Coding = {
  read: (written) => decoded('url', written.replaceAll('-', '%').replaceAll('_', '/')),
  write: (link) =>
    Array.from(bytesOf(link), (byte) => {
      const character = String.fromCharCode(byte)
      if (character === '/') return '_'
      return /[A-Za-z\d.]/.test(character) ? character : `-${byte.toString(16).toUpperCase().padStart(2, '0')}`
    }).join(''),
}

const RUN_LENGTHS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_'

/** A * stands for one character of a list that follows in Base64, and **A, **B and so on for two bytes of it or more. */
const proofpoint3: Coding = {
  read(written) {
    const end = written.lastIndexOf('__;')
    const digits = written.slice(end + 3)
    const characters = digits ? decoded('base64url', digits) : ''
    if (characters === undefined) return undefined
    const list = [...characters]
    let [taken, spareBytes] = [0, 0]
    const link = written.slice(0, end).replace(/\*(?:\*([\w-]))?/g, (_, run?: string) => {
      if (!run) return list[taken++] ?? ''
      let piece = ''
      // A run may end inside a character, whose other bytes count towards the next run.
      spareBytes += 2 + RUN_LENGTHS.indexOf(run)
      while (taken < list.length && bytesOf(list[taken]!).length <= spareBytes) {
        spareBytes -= bytesOf(list[taken]!).length
        piece += list[taken++]
      }
      return piece
    })
    return taken === list.length && spareBytes === 0 ? link.replace(/^([a-z]+:\/)(?!\/)/i, '$1/') : undefined
  },
}

const under = (...domains: string[]): RegExp => new RegExp(`(?:^|\\.)(?:${domains.join('|').replaceAll('.', '\\.')})$`)

/** A parameter of a page whose path starts so. */
const parameter = (path: string, name: string, prefix = ''): RegExp =>
  new RegExp(`^${path}[^?#]*\\?(?:[^#]*?[&;])??(?:${name})=${prefix}([^&#]+)`, 'd')

const PROOFPOINT = under('urldefense.proofpoint.com', 'urldefense.com', 'urldefense.us')
const GOOGLE = /(?:^|\.)google\.(?:com?\.)?[a-z]{2,3}$/

// prettier-ignore
export const WRAPPERS: Wrapper[] = [
  { name: 'Microsoft Safe Links', host: under('safelinks.protection.outlook.com', 'safelinks.protection.office365.us'), link: parameter('', 'url'), coding: percent, isSigned: true },
  { name: 'Microsoft Teams', host: under('teams.cdn.office.net'), link: parameter('/evergreen-assets/safelinks', 'url'), coding: percent },
  { name: 'Proofpoint', host: PROOFPOINT, link: parameter('/v1/', 'u'), coding: percent, isSigned: true },
  { name: 'Proofpoint', host: PROOFPOINT, link: parameter('/v2/', 'u'), coding: proofpoint2, isSigned: true },
  { name: 'Proofpoint', host: PROOFPOINT, link: /^\/v3\/__(.+__;[\w=-]*)!/d, coding: proofpoint3 },
  { name: 'Barracuda', host: under('linkprotect.cudasvc.com'), link: parameter('/url', 'a'), coding: percent, isSigned: true },
  { name: 'Cisco', host: under('secure-web.cisco.com'), link: /^\/[\w-]+\/([^/?#]+)$/d, coding: percent, isSigned: true },
  { name: 'Sophos', host: under('protection.sophos.com'), link: parameter('', 'u'), coding: inBase64, isSigned: true },
  { name: 'Symantec', host: under('clicktime.symantec.com'), link: parameter('/', 'u'), coding: percent, isSigned: true },
  { name: 'Trend Micro', host: under('trendmicro.com'), link: parameter('/wis/clicktime/', 'url'), coding: percent, isSigned: true },
  { name: 'FireEye', host: under('protect2.fireeye.com'), link: parameter('/', 'u'), coding: percent, isSigned: true },
  { name: 'Amazon SES', host: under('awstrack.me'), link: /^\/L0\/([^/]+)\//d, coding: percent, isSigned: true },
  { name: 'Google', host: GOOGLE, link: parameter('/url', 'url'), coding: percent, isSigned: true },
  { name: 'Google', host: GOOGLE, link: parameter('/url', 'q'), coding: percent, isSigned: true },
  { name: 'Bing', host: under('bing.com'), link: parameter('/ck/a', 'u', 'a1'), coding: inBase64url, isSigned: true },
  { name: 'DuckDuckGo', host: under('duckduckgo.com'), link: parameter('/l/', 'uddg'), coding: percent, isSigned: true },
  { name: 'Yahoo', host: under('r.search.yahoo.com'), link: /\/RU=([^/]+)\/R[KS]=/d, coding: percent, isSigned: true },
  { name: 'YouTube', host: under('youtube.com'), link: parameter('/redirect', 'q'), coding: percent, isSigned: true },
  { name: 'Meta', host: /^lm?\.(?:facebook|instagram|messenger)\.com$/, link: parameter('/', 'u'), coding: percent, isSigned: true },
  { name: 'LinkedIn', host: under('linkedin.com'), link: parameter('/(?:redir/redirect|safety/go)', 'url'), coding: percent },
  { name: 'Slack', host: under('slack-redir.net'), link: parameter('/link', 'url'), coding: percent },
]
