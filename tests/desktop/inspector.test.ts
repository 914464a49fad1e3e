import { execFileSync } from 'node:child_process'
import { createHmac, X509Certificate } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { base64, base64url, PNG } from '../unit/shared/inspect/helpers'
import { copy, press, readClipboard, type } from './harness/x11'
import { useInspector } from './inspector-pane'

const {
  app,
  pane,
  button,
  shows,
  textOf,
  listed,
  untilFocused,
  decode,
  decodeDocument,
  copyAndClose,
  pick,
  expectAccessible,
} = useInspector({ env: { TZ: 'Asia/Kolkata' } })
const decodedText = () => textOf('Decoded text')

async function sizeOfCopiedImage() {
  const png = await readClipboard({ target: 'image/png', encoding: 'buffer' })
  return [png.readUInt32BE(16), png.readUInt32BE(20)]
}

test('the empty pane offers examples', async () => {
  await app().open(3)
  await shows('A curl command')
  await expectAccessible()
  await pane().getByRole('button', { name: 'Four layers' }).click()
  await decodedText().toBe('You reached the last layer.')
})

test('a JWT shows its claims and expiry, and is valid only with its key', async () => {
  const claims = { sub: 'user-123', exp: Math.floor(Date.now() / 1000) - 7500 }
  const message = `${base64url('{"alg":"HS256"}')}.${base64url(JSON.stringify(claims))}`
  await decode(`Authorization: Bearer ${message}.${createHmac('sha256', 'abc').update(message).digest('base64url')}`)
  await shows('Expired 2 hours ago')
  await shows('Not checked')
  await decodedText().toContain('"sub": "user-123"')

  await pane().getByRole('button', { name: 'Add a key' }).click()
  await untilFocused('Key')
  type('ab')
  await shows('Invalid')
  type('c')
  await shows('Valid')
  await expectAccessible()
  await pane().getByRole('button', { name: 'Forget the key' }).click()
  await shows('Not checked')
})

test('a Kubernetes Secret is walked, peeled and copied by keyboard', async () => {
  const packed = base64(gzipSync('correct horse'))
  await decodeDocument(`kind: Secret\ndata:\n  user: YWRtaW4=\n  password: ${packed}\n`)
  await listed().toEqual([
    ['data.user', 'admin'],
    ['data.password', 'correct horse'],
  ])
  await expectAccessible()
  press('ctrl+d')
  await expect.poll(readClipboard).toBe('kind: Secret\ndata:\n  user: admin\n  password: "correct horse"\n')

  press('Down', 'Return')
  await decodedText().toBe('correct horse')
  await expectAccessible()
  press('Left')
  await shows('1f 8b 08')
  press('Left')
  await decodedText().toBe(packed)
  press('Right', 'Right', 'Escape')
  await untilFocused('Filter the values')
  expect(await copyAndClose()).toBe('correct horse')
})

test('a Secret copied with its prompt gives the stored value, and a deeper guess only on request', async () => {
  const copied = `me@box:~$ kubectl get secret db -o yaml\napiVersion: v1\ndata:\n  password: ${base64('Tr0ub%40dor')}\n  user: YWRtaW4=\nkind: Secret\nme@box:~$ `
  await decodeDocument(copied)
  await listed().toEqual([
    ['data.password', 'Tr0ub%40dor'],
    ['decoded further', 'Tr0ub@dor'],
    ['data.user', 'admin'],
  ])
  await button('Copy data.user').click()
  await expect.poll(readClipboard).toBe('admin')
  await decodeDocument(copied)
  expect(await copyAndClose()).toBe('Tr0ub%40dor')
  await decodeDocument(copied)
  press('Down')
  expect(await copyAndClose()).toBe('Tr0ub@dor')
})

test('a certificate quoted in a mail gives its exact bytes', async () => {
  const pem = readFileSync('tests/unit/shared/inspect/fixtures/certificate.pem', 'utf8')
  const { raw, fingerprint256 } = new X509Certificate(pem)
  await decode(`Is this the right one?\n\nOn Monday you wrote:\n${pem.trim().replace(/^/gm, '> ')}\n>\n> Regards\n`)
  await shows(fingerprint256)
  await pick('Copy as', 'Base64')
  await expect.poll(readClipboard).toBe(base64(raw))
  const path = join(app().home, 'saved.der')
  await app().answerDialogs({ save: path })
  press('ctrl+s')
  await expect.poll(app().text).toContain('Saved saved.der')
  expect(readFileSync(path)).toEqual(raw)
})

test('an address lists all its parts, encoded or not', async () => {
  await decodeDocument('https://shop.example:8443/find?q=rock%20%26%20roll&page=2#top')
  await listed().toEqual([
    ['scheme', 'https'],
    ['host', 'shop.example'],
    ['port', '8443'],
    ['path', '/find'],
    ['q', 'rock & roll'],
    ['page', '2'],
    ['fragment', 'top'],
  ])
})

test('of ten thousand rows few are drawn, and typing filters them', async () => {
  const parameters = Array.from({ length: 10_500 }, (_, index) => `item${index}=number-${index}`)
  await decodeDocument(`https://example.org/list?${parameters.join('&')}`)
  await shows('At most 10,000 plain values are listed')
  press('End')
  await listed().toContainEqual(['item9996', 'number-9996'])
  expect(await pane().getByRole('row').count()).toBeLessThan(50)
  type('no such')
  await shows('No label or value matches')
  await expectAccessible()
  press('Escape')
  type('number 7654')
  await listed().toEqual([['item7654', 'number-7654']])
  expect(await copyAndClose()).toBe('number-7654')
})

test('pasting over an overview replaces the input', async () => {
  await decodeDocument('a: YWRtaW4=\nb: cm9vdA==\n')
  await copy(base64('something else'))
  press('ctrl+v')
  await decodedText().toBe('something else')
})

test('hidden secrets show nowhere until one is asked for, and are still copied', async () => {
  const [password, inner] = ['hunter2 hunter2', 'swordfish']
  const config = base64(`{"host":"db.example","password":"${inner}"}`)
  const expectNoSecret = async () => {
    const seen = await app().text()
    expect([password, base64(password), inner, config].filter((secret) => seen.includes(secret))).toEqual([])
  }
  await decodeDocument(`DB_PASSWORD=${base64(password)}\nCONFIG=${config}\n`)
  await expect.poll(() => app().page.locator('[role=status] > .unseen').textContent()).toContain(password)
  press('ctrl+l')
  await listed().toEqual([
    ['DB_PASSWORD', '••••••••'],
    ['CONFIG', '{"host":"db.example","password":"••••••••"}'],
  ])
  await expectNoSecret()
  await expectAccessible()
  await expect.poll(() => JSON.parse(readFileSync(join(app().profile, 'settings.json'), 'utf8')).hideSecrets).toBe(true)

  press('Down', 'Return')
  await decodedText().toContain('"password": "••••••••"')
  await expectNoSecret()
  for (const key of ['Left', 'Home', 'Down']) {
    press(key)
    await shows('Hidden, since')
    await expectNoSecret()
  }
  await expectAccessible()
  await button('Show this value').click()
  await decodedText().toBe(password)
  press('Escape', 'Down', 'Up', 'ctrl+e')
  await button('Done').waitFor()
  await expectNoSecret()
  expect(await copyAndClose()).toBe(password)
  await app().changeSettings({ hideSecrets: false })
})

test('a JWT is titled as one, all its claims show, and timestamps have their date in local time and UTC', async () => {
  const claims = {
    iss: 'issuer-a',
    sub: 'user-123',
    aud: 'api',
    name: 'Zoë',
    id: 1700000001,
    iat: 1700000000,
    exp: 1700003600,
  }
  await decode(`${base64url('{"alg":"HS256"}')}.${base64url(JSON.stringify(claims))}.${'A'.repeat(43)}`)
  await decodedText().toBe(JSON.stringify(claims, null, 2))
  expect(await pane().getByRole('treeitem').first().innerText()).toBe('JWT\nexpired')
  expect(await pane().getByRole('term').allTextContents()).toEqual(['Expires', 'Algorithm', 'Signature'])
  const dates = await pane()
    .locator('.json-date')
    .evaluateAll((dates) => dates.map(({ dataset }) => dataset.date))
  expect(dates).toEqual([
    '2023-11-15 03:43:20 +05:30 · 2023-11-14 22:13:20 UTC',
    '2023-11-15 04:43:20 +05:30 · 2023-11-14 23:13:20 UTC',
  ])
  const scroller = pane().locator('.inspector-content .cm-scroller')
  expect(await scroller.evaluate(({ scrollHeight, clientHeight }) => scrollHeight - clientHeight)).toBe(0)
})

test('Ctrl+F finds text that is out of view', async () => {
  await decode(base64(`a needle\n${'some more hay\n'.repeat(500)}the last Needle`))
  await shows('a needle')
  press('ctrl+f')
  await untilFocused('Find')
  type('needle')
  await shows('1 of 2')
  press('Return')
  await shows('2 of 2')
  await shows('the last Needle')
  await expectAccessible()
  press('Escape')
  await untilFocused('Decoded text')
})

test('Copy as converts by keyboard, and says why where it cannot', async () => {
  await decode(base64('[{"id":12345678901234567890,"zip":"01234"}]'))
  await shows('12345678901234567890')
  press('ctrl+j')
  await pane().locator('.menu-list:focus').waitFor()
  await expectAccessible()
  press('Return')
  await expect.poll(readClipboard).toBe('- id: 12345678901234567890\n  zip: "01234"\n')

  await decode(base64('{"deep":{"list":[{"a":1},2]},"other":[3]}'))
  await shows('"deep"')
  await pick('Copy as', 'CSV')
  await expect.poll(() => app().page.locator('.toast.error').innerText()).toContain('CSV')
})

test('an image is previewed, saved, and copied as an image', async () => {
  await decode(PNG)
  await shows('2 × 2')
  await expect
    .poll(() =>
      pane()
        .locator('img')
        .evaluate((image) => image.naturalWidth),
    )
    .toBe(2)
  await expectAccessible()
  const path = join(app().home, 'saved.png')
  await app().answerDialogs({ save: path })
  press('ctrl+s')
  await expect.poll(app().text).toContain('Saved saved.png')
  expect(readFileSync(path, 'base64')).toBe(PNG)
  await pick('Copy as', 'Image')
  await expect.poll(sizeOfCopiedImage).toEqual([2, 2])
})

test('an SVG is only an image, and hidden characters are shown', async () => {
  await decode(
    base64(
      '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" onload="top.ran=1"><text>a\u202eb</text></svg>',
    ),
  )
  await expect
    .poll(() =>
      pane()
        .locator('img')
        .evaluate((image) => image.naturalWidth),
    )
    .toBe(9)
  await pick('Copy as', 'Image')
  await expect.poll(sizeOfCopiedImage).toEqual([9, 9])
  await pane().getByRole('radio', { name: 'Exact' }).click()
  await shows('U+202E')
  expect(await app().page.evaluate(() => window.ran)).toBeUndefined()
})

test('a random key is left alone until Read as forces a format', async () => {
  await decode('7Y5S96DM3f4hNHqRY5RQJtiks2oIVS1u0yCq+Xb3n0s=')
  await shows('32 opaque bytes')
  press('ctrl+k')
  await app().page.locator('.menu-search:focus').waitFor()
  type('base64')
  press('Return')
  await shows('ed 8e 52 f7')
})

test('typing replaces the input, and the arrows then move the caret', async () => {
  await decode('one\ntwo')
  await shows('Nothing to decode')
  type('YWRtaW=')
  press('Left')
  type('4')
  await decodedText().toBe('admin')
})

test('a sum shows its result and opens in the Calculator', async () => {
  await decode('12*(3+4)')
  await shows('84')
  await pane().getByRole('button', { name: 'Open in the Calculator' }).click()
  await expect.poll(() => app().page.locator(':focus').innerText()).toBe('12*(3+4)')
})

test('a date opens in the Calculator', async () => {
  await decode('2026-03-02')
  await button('Open in the Calculator').click()
  await expect.poll(() => app().page.locator(':focus').innerText()).toBe('2026-03-02')
})

test('a protobuf message is a tree: a field marks its bytes, folds, and gives its other readings', async () => {
  // 1: "invoice", 2: 3, 3: { 1: "worker", 2: 7 }, 4: "Ticket for winter"
  const message = Buffer.concat(
    ['\x0a\x07invoice', '\x10\x03', '\x1a\x0a\x0a\x06worker\x10\x07', '\x22\x11Ticket for winter'].map((field) =>
      Buffer.from(field),
    ),
  )
  const marked = () =>
    expect.poll(async () => (await pane().locator('.hex-rows div > mark').allTextContents()).join(' '))
  await decode(base64(message))
  await shows('Protobuf message')
  press('Return', 'Down')
  await marked().toBe('10 03')
  expect(await pane().innerText()).not.toContain('zigzag')
  press('Return')
  await expect.poll(() => pane().getByRole('treeitem', { name: 'zigzag' }).innerText()).toMatch(/\s-2$/)
  await expectAccessible()
  press('Return', 'Down', 'Left')
  await marked().toBe('1a 0a 0a 06 77 6f 72 6b 65 72 10 07')
  await expect.poll(() => pane().getByRole('treeitem').count()).toBe(4)
  expect(JSON.parse(await copyAndClose())).toEqual({
    1: 'invoice',
    2: 3,
    3: { 1: 'worker', 2: 7 },
    4: 'Ticket for winter',
  })
})

test('a certificate request opens on its facts, with its fields one key away', async () => {
  const request =
    'req -new -newkey ed25519 -nodes -keyout /dev/null -subj /CN=shop.example -addext subjectAltName=DNS:www.shop.example'
  await decode(execFileSync('openssl', request.split(' '), { encoding: 'utf8', stdio: 'pipe' }))
  await shows('www.shop.example')
  await expect.poll(() => pane().getByLabel('Facts').innerText()).toMatch(/Signature\s+valid/i)
  await expectAccessible()
  press('Return')
  await untilFocused('Fields')
  await shows('commonName')
  await expectAccessible()
})

test('a webhook is checked with its secret', async () => {
  const body = '{"action":"opened","number":7}'
  const signature = createHmac('sha256', 'hook secret').update(body).digest('hex')
  await decodeDocument(
    `POST /hook HTTP/1.1\nHost: example.org\nX-GitHub-Event: issues\nX-Hub-Signature-256: sha256=${signature}\nContent-Type: application/json\n\n${body}`,
  )
  await shows('Not checked')
  press('ctrl+g')
  type('hook')
  await shows('Invalid')
  type(' secret')
  await shows('Valid')
  await expectAccessible()
  await button('Forget the key').click()
  await shows('Not checked')
})

test('Open in Encoder brings the text and its layers', async () => {
  const encoded = encodeURIComponent(base64('is this one? yes>>>'))
  await decode(encoded)
  await decodedText().toBe('is this one? yes>>>')
  await pick('More', 'Open in Encoder')
  await expect.poll(() => app().page.locator(':focus').innerText()).toBe('is this one? yes>>>')
  expect(await copyAndClose()).toBe(encoded)
})

test('a copied image opens in the Encoder', async () => {
  await copy(Buffer.from(PNG, 'base64'), { target: 'image/png' })
  await app().decodeClipboard()
  await expect.poll(app().text).toContain('data:image/png;base64,')
})
