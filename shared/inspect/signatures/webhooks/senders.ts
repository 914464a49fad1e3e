import type { Headers } from './request'

export interface Signature {
  algorithm: 'HS256' | 'Ed25519'
  written: string
}

/** What a request's headers say was signed, and how. */
export interface Claim {
  signatures: Signature[]
  /** Signed before the body. */
  prefix: string
  /** Seconds since 1970, where they are signed. */
  timestamp?: string
  /** Why there is nothing to check. */
  obstacle?: string
}

export interface Sender {
  name: string
  /** The header that holds its signatures. */
  header: string
  encoding: 'hex' | 'base64'
  /** Its secret is Base64 after a prefix. Any other is used as it is written. */
  hasEncodedSecret?: boolean
  /** How it lays out JSON, where it always does so. */
  layout?: 'compact' | 'indented'
  /** Keys that are often taken for the secret, and where the right one is. */
  wrongKey?: { pattern: RegExp; advice: string }
  read: (value: string, headers: Headers) => Claim
}

const hmacs = (written: string[]): Signature[] => written.map((each) => ({ algorithm: 'HS256', written: each }))

/** What follows `name` in each item of a list that has it. */
const after = (name: string, items: string[]): string[] =>
  items.filter((item) => item.startsWith(name)).map((item) => item.slice(name.length))

const missing = (what: string): string => `The request has no ${what}, which is signed with the body.`

const standard = (name: string, family: string): Sender => ({
  name,
  header: `${family}-signature`,
  encoding: 'base64',
  hasEncodedSecret: true,
  read(value, headers) {
    const items = value.split(/\s+/)
    const [id, timestamp] = [headers.get(`${family}-id`), headers.get(`${family}-timestamp`)]
    return {
      signatures: [
        ...hmacs(after('v1,', items)),
        ...after('v1a,', items).map((written): Signature => ({ algorithm: 'Ed25519', written })),
      ],
      prefix: `${id}.${timestamp}.`,
      timestamp,
      obstacle: id && timestamp ? undefined : missing(`${family}-${id ? 'timestamp' : 'id'} header`),
    }
  },
})

/** The first whose header a request has is its sender. */
export const SENDERS: Sender[] = [
  {
    name: 'GitHub',
    header: 'x-hub-signature-256',
    encoding: 'hex',
    layout: 'compact',
    wrongKey: { pattern: /^(?:gh[pousr]|github_pat)_/, advice: "an access token. Give the webhook's own secret" },
    read: (value) => ({ signatures: hmacs(after('sha256=', [value])), prefix: '' }),
  },
  {
    name: 'Stripe',
    header: 'stripe-signature',
    encoding: 'hex',
    layout: 'indented',
    wrongKey: { pattern: /^[spr]k_(?:live|test)_/, advice: "an API key. The endpoint's secret starts with whsec_" },
    read(value) {
      const items = value.split(',').map((item) => item.trim())
      const [timestamp] = after('t=', items)
      // Only v1 counts, so that no weaker scheme can stand in for it.
      const signatures = hmacs(after('v1=', items))
      return {
        signatures,
        prefix: `${timestamp}.`,
        timestamp,
        obstacle: timestamp ? undefined : missing('timestamp (t=)'),
      }
    },
  },
  {
    name: 'Shopify',
    header: 'x-shopify-hmac-sha256',
    encoding: 'base64',
    layout: 'compact',
    wrongKey: { pattern: /^shpat_/, advice: "an access token. Give the app's client secret" },
    read: (value) => ({ signatures: hmacs([value]), prefix: '' }),
  },
  {
    name: 'Slack',
    header: 'x-slack-signature',
    encoding: 'hex',
    layout: 'compact',
    wrongKey: { pattern: /^x(?:ox[a-z]|app)-/, advice: "an access token. Give the app's signing secret" },
    read(value, headers) {
      const timestamp = headers.get('x-slack-request-timestamp')
      const obstacle = timestamp ? undefined : missing('X-Slack-Request-Timestamp header')
      return { signatures: hmacs(after('v0=', [value])), prefix: `v0:${timestamp}:`, timestamp, obstacle }
    },
  },
  standard('Standard Webhooks', 'webhook'),
  standard('Svix', 'svix'),
  {
    name: 'GitHub',
    header: 'x-hub-signature',
    encoding: 'hex',
    read: (value) => ({
      signatures: hmacs(after('sha256=', [value])),
      prefix: '',
      obstacle: value.startsWith('sha1=')
        ? 'Only the old SHA-1 signature is here. Copy X-Hub-Signature-256 too.'
        : undefined,
    }),
  },
]
