// Retakes the pictures in docs/images from the real app.
import { execFileSync } from 'node:child_process'
import { createHmac } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import { startNibble } from './harness/app'
import setUpDesktop from './harness/global-setup'
import * as x11 from './harness/x11'

const base64 = (text) => Buffer.from(text).toString('base64')

const SECRET = `apiVersion: v1
kind: Secret
metadata:
  name: database
data:
  username: ${base64('orders')}
  password: ${base64('hunter2')}
  url: ${base64('postgres://db.example.com:5432/orders')}
  options: ${base64('{"pool":20,"ssl":true}')}
type: Opaque
`
const REQUEST =
  'req -new -newkey rsa:2048 -nodes -keyout /dev/null -subj /O=Example/CN=shop.example -addext subjectAltName=DNS:shop.example,DNS:www.shop.example'
const PROTOBUF = base64('\x0a\x07invoice\x10\x2b\x1a\x0a\x0a\x06worker\x10\x07\x22\x16Two tickets for Friday')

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

  const untilOverview = () => app.page.locator('.overview-bar input:focus').waitFor()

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
  await untilOverview()
  x11.press('Return')
  await shoot('inspector')

  await x11.copy(SECRET)
  await app.decodeClipboard()
  await untilOverview()
  x11.press('Down', 'F2')
  x11.type('correct horse battery staple')
  await app.page.locator('.changed').waitFor()
  await shoot('editing')
  // An edit that was never copied would be offered again.
  x11.press('ctrl+Return')
  await x11.untilPopupHidden()

  await x11.copy(PROTOBUF)
  await app.decodeClipboard()
  await app.page.getByRole('tree', { name: 'Fields' }).waitFor()
  x11.press('Return', 'Down', 'Return')
  await shoot('structure')

  await app.setTheme('light')
  await x11.copy(execFileSync('openssl', REQUEST.split(' '), { encoding: 'utf8', stdio: 'pipe' }))
  await app.decodeClipboard()
  await app.page.getByRole('region', { name: 'Facts' }).waitFor()
  await shoot('request')

  await x11.copy('<samlp:AuthnRequest ID="_41" Version="2.0" Destination="https://id.example.com/sso"/>')
  x11.press('ctrl+2', 'ctrl+v', 'ctrl+k')
  await app.page.locator('.menu-search:focus').waitFor()
  x11.type('saml\n')
  await shoot('encoder')

  await x11.copy(SECRET)
  await app.decodeClipboard()
  await shoot('secret')

  await app.quit()
  stopDesktop()
}

main()
