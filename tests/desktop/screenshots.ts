// Retakes the README's pictures from the real app.
import { createHmac } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import { startNibble } from './harness/app'
import setUpDesktop from './harness/global-setup'
import * as x11 from './harness/x11'

function sampleRequest() {
  const exp = Math.floor(Date.now() / 1000) - 7300
  const signed = [
    { alg: 'HS256', typ: 'JWT' },
    { sub: 'user-123', name: 'Zoë', scope: 'reports.read', exp },
  ]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.')
  const token = `${signed}.${createHmac('sha256', 'sample').update(signed).digest('base64url')}`
  const prefs = encodeURIComponent(gzipSync('{"theme":"dark","pageSize":50}').toString('base64'))
  return `curl -H 'Authorization: Bearer ${token}' -H 'Cookie: prefs=${prefs}' https://api.example.com/reports`
}

async function main() {
  const stopDesktop = await setUpDesktop()
  const app = await startNibble({ settings: { theme: 'dark' }, args: ['--hidden', '--force-device-scale-factor=1.5'] })
  async function shoot(name) {
    await sleep(1500)
    await app.page.screenshot({ path: `docs/images/${name}.png`, caret: 'initial' })
  }

  x11.xdotool('mousemove', 0, 799)
  await x11.copy(sampleRequest())
  await app.open(1)
  for (const line of ['0.1 + 0.2', 'price = 1299.99', 'price - 15%', '2 GB / (100 Mbit/s) to min', '0xff & ~0x0f']) {
    x11.type(`${line}\n`)
    await sleep(300)
  }
  x11.type('sqrt(8) + sqrt(2)')
  await shoot('calculator')

  await app.decodeClipboard()
  await shoot('inspector')

  await app.setTheme('light')
  await x11.copy('Get-Process | Sort-Object CPU\n')
  x11.press('ctrl+2', 'ctrl+v')
  await shoot('encoder')

  await x11.copy(
    'apiVersion: v1\nkind: Secret\nmetadata:\n  name: database\ndata:\n  username: YWRtaW4=\n  url: cG9zdGdyZXM6Ly9kYi5leGFtcGxlLmNvbTo1NDMyL29yZGVycw==\n',
  )
  await app.decodeClipboard()
  await shoot('secret')

  await app.quit()
  stopDesktop()
}

main()
