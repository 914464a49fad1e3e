import { protocol, type Session } from 'electron'
import { randomBytes } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'

const SCHEME = 'nibble'
const devServer = import.meta.env.DEV ? process.env.ELECTRON_RENDERER_URL : undefined

export const PAGE_URL = devServer ? `${devServer}/` : `${SCHEME}://app/`

const MEDIA_TYPES: Record<string, string> = { '.js': 'text/javascript', '.css': 'text/css', '.woff2': 'font/woff2' }

const contentSecurityPolicy = (nonce: string): string =>
  [
    "default-src 'none'",
    "script-src 'self'",
    // CodeMirror writes its own style sheet.
    `style-src 'self' 'nonce-${nonce}'`,
    "font-src 'self'",
    'img-src blob:',
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
  ].join('; ')

async function respond(url: string): Promise<Response> {
  const folder = join(__dirname, '../renderer')
  if (url === PAGE_URL) {
    const nonce = randomBytes(16).toString('hex')
    const html = (await readFile(join(folder, 'index.html'), 'utf8')).replace('STYLE_NONCE', nonce)
    const headers = { 'content-type': 'text/html', 'content-security-policy': contentSecurityPolicy(nonce) }
    return new Response(html, { headers })
  }
  const asset = /^\/assets\/[\w-][\w.-]*$/.exec(new URL(url).pathname)?.[0]
  const type = asset && MEDIA_TYPES[extname(asset)]
  if (!asset || !type) return new Response(null, { status: 404 })
  return new Response(await readFile(join(folder, asset)), { headers: { 'content-type': type } })
}

/** Must run before the app is ready. A scheme of our own gives the page an origin, and no reach into `file:`. */
export function registerPageScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }])
}

export function servePage(session: Session): void {
  session.protocol.handle(SCHEME, (request) => respond(request.url))
}
