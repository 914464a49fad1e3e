import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import axe from 'axe-core'
import { _electron } from 'playwright-core'
import { sandboxFlags } from '../../../electron/cli/launcher/runtime'
import { until } from './desktop'
import { isPopupShown, press, untilPopupFocused, untilPopupHidden } from './x11'

export const makeHome = () => mkdtempSync(join(tmpdir(), 'nibble-home-'))

/** Everything that the app could write to lies inside `home`. */
export function environmentFor(home) {
  const folders = { XDG_CONFIG_HOME: 'config', XDG_CACHE_HOME: 'cache', XDG_DATA_HOME: 'data' }
  const paths = Object.entries(folders).map(([name, folder]) => [name, join(home, folder)])
  return {
    ...process.env,
    ...Object.fromEntries(paths),
    HOME: home,
    LC_ALL: 'en_US.UTF-8',
    LANGUAGE: 'en_US',
    TZ: 'UTC',
  }
}

export const electronExecutable = () => join(process.env.ELECTRON_OVERRIDE_DIST_PATH, 'electron')

export const profileIn = (home) => join(home, 'config', 'Nibble')

/**
 * Starts the built app on real Electron, hidden. `settings: null` makes it a first start;
 * a `home` of your own outlives the app, for restarts.
 */
export async function startNibble({ settings = {}, home: given, args = ['--hidden'], env, folder = '.' } = {}) {
  const home = given ?? makeHome()
  const profile = profileIn(home)
  if (settings && !given) {
    mkdirSync(profile, { recursive: true })
    writeFileSync(join(profile, 'settings.json'), JSON.stringify({ version: 1, ...settings }))
  }
  const electron = await _electron.launch({
    executablePath: electronExecutable(),
    args: [...sandboxFlags(), folder, ...args],
    env: { ...environmentFor(home), ...env },
    chromiumSandbox: true,
    colorScheme: null,
  })
  const page = await electron.firstWindow()
  const pageErrors = []
  page.on('pageerror', (error) => pageErrors.push(error.message))
  page.on('console', (message) => message.type() === 'error' && pageErrors.push(message.text()))
  page.setDefaultTimeout(15_000)
  await page.locator('.app').waitFor({ state: 'attached' })

  const inWindow = async (work, argument) => {
    const window = await electron.evaluateHandle(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0])
    return window.evaluate(work, argument)
  }

  return {
    electron,
    page,
    pageErrors,
    home,
    profile,
    inWindow,

    /** By the real hotkey; then Ctrl+`pane`, if given. */
    async open(pane) {
      if (!isPopupShown()) press('alt+shift+space')
      await untilPopupFocused()
      if (pane) press(`ctrl+${pane}`)
    },

    async decodeClipboard() {
      press('alt+shift+v')
      await untilPopupFocused()
    },

    async hide() {
      await page.evaluate(() => window.nibble.hide())
      await untilPopupHidden()
    },

    /** All the text that can be seen. */
    text: () => page.locator('body').innerText(),

    changeSettings: (change) => page.evaluate((change) => window.nibble.changeSettings(change), change),

    resize: (width, height) => inWindow((window, size) => window.setSize(...size), [width, height]),

    /** Answers the next file dialogs in the user's place. */
    answerDialogs: (paths) =>
      electron.evaluate(({ dialog }, { open, save }) => {
        dialog.showOpenDialog = async () => ({ canceled: !open, filePaths: open ? [open] : [] })
        dialog.showSaveDialog = async (_window, options) => {
          globalThis.lastSuggestedPath = options.defaultPath
          return { canceled: !save, filePath: save ?? '' }
        }
      }, paths),

    /** A drop by Chromium's own drag machinery, with the file's real path. */
    async drop(path) {
      const session = await page.context().newCDPSession(page)
      const data = { items: [], files: [path], dragOperationsMask: 1 }
      for (const type of ['dragEnter', 'dragOver', 'drop'])
        await session.send('Input.dispatchDragEvent', { type, x: 200, y: 200, data })
    },

    /** What axe-core finds in the present state, in both themes. */
    async accessibilityFaults() {
      await page.evaluate(axe.source)
      const faults = []
      for (const theme of ['dark', 'light']) {
        await this.setTheme(theme)
        const { violations } = await page.evaluate(() => window.axe.run({ preload: false }))
        faults.push(...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${theme} ${id}: ${html}`)))
      }
      return faults
    },

    async setTheme(theme) {
      await this.changeSettings({ theme })
      await until('the theme', () =>
        page.evaluate((theme) => matchMedia(`(prefers-color-scheme: ${theme})`).matches, theme),
      )
    },

    async quit() {
      await electron.close()
      if (!given) rmSync(home, { recursive: true, force: true })
    },
  }
}

/** With Settings open: clicks a hotkey's button, presses `keys`, and waits until the recording has ended. */
export async function recordHotkey(app, label, keys) {
  const button = app.page.getByRole('button', { name: label })
  await button.click()
  await button.getByText('Press the keys').waitFor()
  // Answered after the request that turns the hotkeys off.
  await app.page.evaluate(() => window.nibble.loadState())
  press(keys)
  await button.getByText('Press the keys').waitFor({ state: 'detached' })
}
