import { app, session, type Session } from 'electron'
import { PAGE_URL } from './page'

const ALLOWED_PREFIXES = [PAGE_URL, 'blob:']
if (import.meta.env.DEV) ALLOWED_PREFIXES.push(PAGE_URL.replace('http', 'ws'), 'devtools:')

function lockSession(target: Session): void {
  // On Linux and Windows the spell checker would download dictionaries.
  target.setSpellCheckerEnabled(false)
  target.setSpellCheckerLanguages([])
  target.setPermissionCheckHandler(() => false)
  target.setPermissionRequestHandler((_page, _permission, allow) => allow(false))
  target.on('will-download', (event) => event.preventDefault())
  target.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: !ALLOWED_PREFIXES.some((prefix) => url.startsWith(prefix)) }),
  )
}

/** Must run before the app is ready, so that it covers every session and page. */
export function lockDown(): void {
  // Chromium's own traffic does not pass webRequest; without names or a proxy it has nowhere to go.
  app.commandLine.appendSwitch(
    'host-resolver-rules',
    `MAP * ^NOTFOUND${import.meta.env.DEV ? ', EXCLUDE localhost' : ''}`,
  )
  app.commandLine.appendSwitch('no-proxy-server')
  app.on('session-created', lockSession)
  app.on('web-contents-created', (_event, page) => {
    page.setWindowOpenHandler(() => ({ action: 'deny' }))
    page.setWebRTCIPHandlingPolicy('disable_non_proxied_udp')
    page.on('will-attach-webview', (event) => event.preventDefault())
    page.on('will-frame-navigate', (event) => {
      const isHotReload = import.meta.env.DEV && event.url === PAGE_URL
      if (!isHotReload) event.preventDefault()
    })
  })
}

/** A partition without the `persist:` prefix lives in memory alone. */
export const popupSession = (): Session => session.fromPartition('popup', { cache: false })
