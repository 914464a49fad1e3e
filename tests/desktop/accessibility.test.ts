import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { startNibble } from './harness/app'
import * as x11 from './harness/x11'

const VIEWS = { Calculator: 'ctrl+1', Encoder: 'ctrl+2', Inspector: 'ctrl+3', Settings: 'ctrl+comma', Help: 'F1' }

let app
beforeAll(async () => {
  app = await startNibble({ settings: { clipboardHint: false } })
  await app.open()
})
afterAll(() => app.quit())

async function goTo(name) {
  x11.press('ctrl+1', VIEWS[name])
  await app.page.locator(`main > section[aria-label=${name}]`).waitFor()
}

/** Presses Tab all the way round, and describes each stop. */
async function tabStops() {
  const stops = []
  await app.page.evaluate(() => (window.visited = new Set()))
  for (let count = 0; count < 150; count++) {
    await app.page.keyboard.press('Tab')
    const stop = await app.page.evaluate(() => {
      const element = document.activeElement
      if (window.visited.has(element)) return null
      window.visited.add(element)
      const box = element.getBoundingClientRect()
      const hasCaret = element.isContentEditable || element.matches('input')
      return {
        name: element.ariaLabel ?? element.textContent,
        isControl: !element.matches('body, .sheet'),
        showsFocus: hasCaret || getComputedStyle(element).outlineStyle !== 'none',
        isInView:
          box.width > 0 && box.left >= -1 && box.right <= innerWidth + 1 && box.bottom > 0 && box.top < innerHeight,
      }
    })
    if (!stop) break
    if (stop.isControl) stops.push(stop)
  }
  return stops
}

async function expectAllWithinReach() {
  for (const name of Object.keys(VIEWS)) {
    await goTo(name)
    const stops = await tabStops()
    expect(stops.length).toBeGreaterThan(4)
    expect(
      stops.filter(({ showsFocus, isInView }) => !showsFocus || !isInView),
      name,
    ).toEqual([])
  }
}

test.each(Object.keys(VIEWS))('axe-core finds nothing in %s, dark or light', async (name) => {
  await goTo(name)
  expect(await app.accessibilityFaults()).toEqual([])
})

describe('every control is reached by Tab, in view and with a visible focus', () => {
  afterEach(async () => {
    x11.press('ctrl+0')
    await app.resize(760, 520)
    await app.page.emulateMedia({ forcedColors: null, reducedMotion: null })
  })

  test('in the smallest window', async () => {
    await app.resize(1, 1)
    await expect.poll(() => app.page.evaluate(() => [innerWidth, innerHeight])).toEqual([480, 380])
    await expectAllWithinReach()
  })

  test('at 200% zoom', async () => {
    x11.press(...Array(5).fill('ctrl+equal'))
    await expect.poll(() => app.page.evaluate(() => devicePixelRatio)).toBe(2)
    await expectAllWithinReach()
  })

  test('in forced colours with reduced motion', async () => {
    await app.page.emulateMedia({ forcedColors: 'active', reducedMotion: 'reduce' })
    await expectAllWithinReach()
    await goTo('Settings')
    await app.page.getByRole('switch', { name: 'Keep history' }).click()
    await app.page.getByRole('switch', { name: 'Keep history', checked: false }).waitFor()
    expect(await app.page.evaluate(() => document.getAnimations().length)).toBe(0)
  })
})

test('results and errors are announced', async () => {
  const announced = async () =>
    (await app.page.locator('[role=status], [role=alert], [aria-live]').allTextContents()).join()
  await goTo('Calculator')
  x11.type('6*7')
  await expect.poll(announced).toContain('42')
  x11.type('/0')
  await expect.poll(announced).toMatch(/divide by 0/)
})

test('an input method composes in a field, and its Esc does not hide the popup', async () => {
  await goTo('Encoder')
  const session = await app.page.context().newCDPSession(app.page)
  await session.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 })
  await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Escape', windowsVirtualKeyCode: 229 })
  await session.send('Input.insertText', { text: '日本' })
  await expect.poll(app.text).toContain('5pel5pys')
  expect(x11.isPopupShown()).toBe(true)
})

test('right-to-left text runs from the right, and keeps its bytes', async () => {
  await x11.copy('שלום!')
  await goTo('Encoder')
  x11.press('ctrl+v')
  await expect.poll(app.text).toContain('16nXnNeV150h')
  const [first, last] = await app.page.locator('.cm-focused .cm-line').evaluate(({ firstChild: text }) =>
    [0, text.length - 1].map((at) => {
      const range = new Range()
      range.setStart(text, at)
      range.setEnd(text, at + 1)
      return range.getBoundingClientRect().x
    }),
  )
  expect(first).toBeGreaterThan(last)
})
