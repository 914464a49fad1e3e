import { afterAll, beforeAll, expect } from 'vitest'
import { startNibble } from './harness/app'
import { copy, press, readClipboard, untilPopupHidden } from './harness/x11'

/** One app for a file's tests, and the ways in which they look at its Inspector. */
export function useInspector(options) {
  let app
  beforeAll(async () => {
    app = await startNibble(options)
  })
  afterAll(async () => {
    const errors = app.pageErrors
    await app.quit()
    expect(errors).toEqual([])
  })

  const pane = () => app.page.locator('.inspector')
  const field = (label) => pane().getByLabel(label, { exact: true })
  const untilFocused = (label) => field(label).and(app.page.locator(':focus')).waitFor()

  async function decode(text) {
    await copy(text)
    await app.decodeClipboard()
  }

  return {
    app: () => app,
    pane,
    field,
    untilFocused,
    decode,
    button: (name) => pane().getByRole('button', { name, exact: true }),
    shows: (text) => expect.poll(() => pane().innerText()).toContain(text),
    /** A text field's lines, without what is only drawn beside them. */
    textOf: (label) => expect.poll(async () => (await field(label).locator('.cm-line').allTextContents()).join('\n')),
    /** The overview's rows, as label and value. */
    listed: () =>
      expect.poll(() =>
        pane()
          .getByRole('row')
          .evaluateAll((rows) => rows.map(({ children: [label, value] }) => [label.textContent, value.textContent])),
      ),
    expectAccessible: async () => expect(await app.accessibilityFaults()).toEqual([]),

    async decodeDocument(text) {
      await decode(text)
      await untilFocused('Filter the values')
    },

    /** Presses Ctrl+Enter, and gives what it copied. */
    async copyAndClose() {
      press('ctrl+Return')
      await untilPopupHidden()
      return readClipboard()
    },

    async pick(menu, item) {
      await pane().getByRole('button', { name: menu, exact: true }).click()
      await pane().getByRole('option', { name: item }).click()
    },
  }
}
