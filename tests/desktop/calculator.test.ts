import { rmSync } from 'node:fs'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { makeHome, startNibble } from './harness/app'
import { copy, press, readClipboard, type, untilPopupHidden } from './harness/x11'

const home = makeHome()
let app

const textOf = (selector) => async () => (await app.page.locator(selector).allTextContents()).join(' | ')
const figure = textOf('.calc-figure')
const message = textOf('.calc-message')
const rows = textOf('.calc-history li')
const line = () =>
  app.page
    .locator('.calc-line .cm-line')
    .evaluate((row) => (row.querySelector('.cm-placeholder') ? '' : row.textContent))
const redParts = () => app.page.locator('.calculator :is(.error, .marked)').allTextContents()
const button = (name) => app.page.getByRole('button', { name, exact: true })

const engineIds = () =>
  app.electron.evaluate(({ app }) => app.getAppMetrics().flatMap(({ type, pid }) => (type === 'Utility' ? pid : [])))

async function tap(labels) {
  for (const label of labels.split(' '))
    await app.page.locator('.calc-keypad').getByText(label, { exact: true }).click()
}

async function start() {
  app = await startNibble({ home })
  await app.open(1)
}

beforeAll(start)

afterAll(async () => {
  await app.quit()
  rmSync(home, { recursive: true, force: true })
})

beforeEach(async () => {
  await app.changeSettings({ angle: 'rad', decimalMark: 'point' })
  await app.open(1)
  press('ctrl+a', 'BackSpace', 'ctrl+l')
  await app.page.locator('.calc-welcome').waitFor()
  await expect.poll(line).toBe('')
  return () => expect(app.pageErrors).toEqual([])
})

describe('by keyboard', () => {
  test('the result comes as you type, with its exact form and more digits', async () => {
    type('sqrt(8) + sqrt(2)')
    await expect.poll(figure).toBe('≈ 4.24264068711929')
    expect(await textOf('.calc-form')()).toBe('= 3√2')
    expect(await textOf('.calc-function')()).toBe('sqrt | sqrt')
    await expect.poll(textOf('[role=status]')).toContain('About 4.24264068711929')
    await button('More digits').click()
    await expect.poll(figure).toBe('≈ 4.2426406871192851464050661726290942357090156261308')
    expect(await app.accessibilityFaults()).toEqual([])
  })

  test('an unfinished line is not red until Enter insists, and a wrong one is marked', async () => {
    type('2 +')
    await expect.poll(message).toContain('Expected a number')
    expect(await redParts()).toEqual([])
    press('Return')
    await expect.poll(redParts).toContain('+')
    type(' sqr(4)')
    await expect.poll(redParts).toEqual(['sqr', "Unknown name 'sqr'. Did you mean 'sqrt'?"])
    press('Escape')
    type('6/2(1+2)')
    await expect.poll(textOf('.calc-reading')).toBe('Read as (6 ÷ 2) × (1 + 2)')
  })

  test('lines typed faster than they are answered are kept in order, and ↑ recalls them', async () => {
    type('x = 1/3\n*3\n+x\n7')
    await expect.poll(rows).toBe('x = 1/3 ≈ 0.333333333333333 | *3 1 | +x ≈ 1.33333333333333')
    press('Up', 'Up')
    await expect.poll(line).toBe('*3')
    press('Down', 'Down')
    await expect.poll(line).toBe('7')
    await app.page.locator('.calc-history button').first().click()
    await expect.poll(line).toBe('x = 1/3')
  })

  test('Tab completes a name', async () => {
    type('factori')
    await app.page.getByRole('option', { name: /factorial/ }).waitFor()
    expect(await app.accessibilityFaults()).toEqual([])
    press('Tab')
    type('5')
    await expect.poll(figure).toBe('120')
  })

  test('Ctrl+Enter at once copies the plain result', async () => {
    type('10000/3')
    press('ctrl+Return')
    await untilPopupHidden()
    expect(await readClipboard()).toBe('3333.33333333333')
  })

  test('a pasted number keeps its meaning', async () => {
    await copy('$1,299.99\r\n')
    press('ctrl+v')
    await expect.poll(line).toBe('$1,299.99')
    await expect.poll(figure).toBe('1,299.99')
  })

  test('a pasted column shows its sum, mean and count', async () => {
    await copy('1,200.50\n300\n-0.50\n')
    press('ctrl+v')
    await expect.poll(figure).toBe('1,500')
    expect(await textOf('.calc-form')()).toBe('mean 500 | count 3')
  })

  test('a doubtful line says how it was read, and one key takes the other meaning', async () => {
    type('0644 + 1')
    await expect.poll(textOf('.calc-note')).toMatch(/^0644 is read as decimal\.Read as octal/)
    expect(await app.accessibilityFaults()).toEqual([])
    press('alt+Return')
    await expect.poll(figure).toBe('421')
    expect([await line(), await textOf('.calc-note')()]).toEqual(['0o644 + 1', ''])
  })

  test('a bit is flipped by a click, or by the arrow keys and Space', async () => {
    type('-2 to i8 ')
    await button('Bit 7: 1').click()
    await expect.poll(figure).toBe('126')
    expect(await line()).toBe('0x7e to i8')
    press('Tab', 'Right', 'space')
    await expect.poll(figure).toBe('62')
    press('End', 'space')
    await expect.poll(figure).toBe('63')
    expect(await app.accessibilityFaults()).toEqual([])
  })

  test('a date is kept in a variable', async () => {
    type('due = 2024-01-31 + 1 month\ndue - 2024-01-01')
    await expect.poll(figure).toBe('59 d')
    expect(await rows()).toBe('due = 2024-01-31 + 1 month 2024-02-29')
  })

  test('typing on cancels a slow line', async () => {
    // The engine is ready and the slow part comes in one piece, so it is that which keeps it busy.
    type('1')
    await expect.poll(figure).toBe('1')
    const busy = await engineIds()
    await app.page.keyboard.insertText(' + gamma(sin(exp(720000)))')
    await expect.poll(message).toBe('Working…')
    press('ctrl+a')
    type('6*7')
    await expect.poll(figure).toBe('42')
    // The engine was replaced, not waited for.
    await expect.poll(engineIds).not.toEqual(busy)
  })

  test('a graph has a read-out, for the pointer and the keys', async () => {
    type('plot 1/x')
    const graph = app.page.getByRole('slider', { name: 'Graph' })
    await expect.poll(() => graph.locator('.curve').getAttribute('d')).toMatch(/^M.*M/)
    await graph.hover()
    await expect.poll(textOf('.calc-plot code')).toMatch(/^x = \S+ +y [=≈] /)
    await graph.press('End')
    await expect.poll(textOf('.calc-plot code')).toMatch(/^x = 10 +y = 0\.1$/)
    expect(await app.accessibilityFaults()).toEqual([])
  })

  test('an example in the help can be tried', async () => {
    press('F1')
    await button('ncr(49, 6)').click()
    await expect.poll(figure).toBe('13,983,816')
  })
})

describe('by keypad', () => {
  test('a sum, continued from its result', async () => {
    await tap('1 2 . 5 × ( 3 + 9 ⌫ 1 ) =')
    await expect.poll(rows).toBe('12.5 × (3 + 1) 50')
    await tap('− 2 EE 1 =')
    await expect.poll(figure).toBe('30')
    await tap('7 ± AC')
    await expect.poll(figure).toBe('')
  })

  test('inverse functions, the angle mode and the memory', async () => {
    await tap('RAD inv asin . 5 )')
    await expect.poll(figure).toBe('30')
    await tap('M+ 1 2 M+ MR')
    await expect.poll(figure).toBe('42')
    await tap('MC')
    await expect.poll(figure).toBe('0')
  })

  test('keys insert at the caret, and can be reached without a mouse', async () => {
    type('19')
    press('Left')
    await expect.poll(figure).toBe('19')
    await tap('+')
    await expect.poll(line).toBe('1 + 9')
    await button('7').focus()
    press('Right', 'Return')
    await expect.poll(line).toBe('1 + 89')
    press('ctrl+k')
    await app.page.locator('.calc-keypad').waitFor({ state: 'detached' })
    await button('Show keypad').click()
    await app.page.locator('.calc-keypad').waitFor()
  })
})

test('history and exact values outlast a restart and new settings; clearing can be undone', async () => {
  await app.changeSettings({ angle: 'deg' })
  type('root2 = 2 sin(45)\nf(x) = max(x, 1.5)\n')
  await expect.poll(rows).toContain('defined')
  await app.changeSettings({ angle: 'rad', decimalMark: 'comma' })
  await app.quit()
  await start()
  type('root2 * ans + f(1)')
  await expect.poll(figure).toBe('3,5')
  press('ctrl+l')
  await expect.poll(message).toContain("Unknown name 'root2'")
  await button('Undo clear').click()
  await expect.poll(rows).toBe('root2 = 2 sin(45) ≈ 1,41421356237310 | f(x) = max(x; 1,5) defined')
})
