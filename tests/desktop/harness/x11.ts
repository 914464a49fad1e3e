import { execFile, execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { TRAY_ICON, until } from './desktop'

// What a user and other programs can do, with no help from the app.

export const xdotool = (...args) => spawnSync('xdotool', args.map(String), { encoding: 'utf8' }).stdout.trim()

export const press = (...keys) => void xdotool('key', ...keys)
export const type = (text) => void xdotool('type', '--delay', 4, '--', text)
export const click = ({ x, y }, button = 1) => void xdotool('mousemove', Math.round(x), Math.round(y), 'click', button)

export const focusedTitle = () => xdotool('getwindowfocus', 'getwindowname')

/** A search breaks off with an X error when some other window closes during it. */
function findWindows(...filter) {
  const search = () => spawnSync('xdotool', ['search', '--onlyvisible', ...filter], { encoding: 'utf8' })
  let result = search()
  while (result.stderr.includes('BadWindow')) result = search()
  return result.stdout.trim()
}

/** The search ignores case, and a packaged app's tray icon is a window called "nibble". */
export const popupId = () =>
  findWindows('--name', '^Nibble$')
    .split('\n')
    .find((id) => id && xdotool('getwindowname', id) === 'Nibble') ?? ''
export const isPopupShown = () => popupId() !== ''
export const untilPopupFocused = () => until('the popup', () => isPopupShown() && focusedTitle() === 'Nibble')
export const untilPopupHidden = () => until('the popup to hide', () => !isPopupShown())

export async function readClipboard({ selection = 'clipboard', target = 'UTF8_STRING', encoding = 'utf8' } = {}) {
  const args = ['-o', '-selection', selection, '-t', target]
  const read = promisify(execFile)('xclip', args, { encoding, maxBuffer: Infinity, timeout: 10_000 })
  return (await read.catch(() => ({ stdout: '' }))).stdout
}

/** As another program would. `target` is a media type, for what is not text. */
export async function copy(content, { selection = 'clipboard', target = 'UTF8_STRING' } = {}) {
  const xclip = spawn('xclip', ['-selection', selection, '-t', target], { stdio: ['pipe', 'ignore', 'ignore'] })
  xclip.stdin.end(content)
  await once(xclip, 'exit')
  const isThere = async () =>
    Buffer.from(content).equals(Buffer.from(await readClipboard({ selection, target, encoding: 'buffer' })))
  await until('the clipboard', isThere)
}

/** Copies from a program that can be frozen and thawed. */
export async function copyFromFreezable(text) {
  const owner = spawn('xclip', ['-quiet', '-selection', 'clipboard'], { stdio: ['pipe', 'ignore', 'ignore'] })
  owner.stdin.end(text)
  await until('the clipboard', async () => (await readClipboard()) === text)
  return { freeze: () => owner.kill('SIGSTOP'), thaw: () => owner.kill('SIGCONT') }
}

/** The bounds of the menus that are open, outermost first. */
export function openMenus() {
  return findWindows('--maxdepth', '1', '--name', '')
    .split('\n')
    .filter((id) =>
      spawnSync('xprop', ['-id', id, '_NET_WM_WINDOW_TYPE'], { encoding: 'utf8' }).stdout.includes('_MENU'),
    )
    .map(boundsOf)
}

export function boundsOf(id) {
  const facts = execFileSync('xwininfo', ['-id', id], { encoding: 'utf8' })
  const [x, y, width, height] = ['Absolute upper-left X', 'Absolute upper-left Y', 'Width', 'Height'].map((name) =>
    Number(new RegExp(`${name}: +(-?\\d+)`).exec(facts)[1]),
  )
  return { x, y, width, height }
}

export function openTrayMenu() {
  return until('the tray menu', async () => {
    if (openMenus().length === 0) click(TRAY_ICON, 3)
    await sleep(300)
    return openMenus()[0]
  })
}

/** Walks the tray menu by keys: `['Down', 'Down', 'Return']`. */
export async function useTrayMenu(keys) {
  await openTrayMenu()
  xdotool('key', '--delay', 60, ...keys)
}

/** A window of another program, to take the focus. */
export async function openOtherProgram() {
  const program = spawn('xev', ['-name', 'Other', '-geometry', '150x150+0+600'], { stdio: 'ignore' })
  await until('the other program', () => focusedTitle() === 'Other')
  return { focus: () => click({ x: 70, y: 700 }), close: () => program.kill() }
}

export async function drag(from, by) {
  xdotool('mousemove', from.x, from.y, 'sleep', 0.1, 'mousedown', 1)
  for (let step = 1; step <= 10; step++) {
    await sleep(40)
    xdotool('mousemove', from.x + (by.x * step) / 10, from.y + (by.y * step) / 10)
  }
  xdotool('sleep', 0.1, 'mouseup', 1)
}

/** Copies as a password manager does: with a marker beside the text. */
export async function copyConcealed(text) {
  const manager = spawn('wish', [], { stdio: ['pipe', 'ignore', 'inherit'] })
  manager.stdin.write(`wm withdraw .; clipboard clear; clipboard append {${text}}\n`)
  manager.stdin.write('clipboard append -type x-kde-passwordManagerHint secret\n')
  await until('the marker', async () => (await readClipboard({ target: 'TARGETS' })).includes('passwordManagerHint'))
  return () => manager.kill()
}
