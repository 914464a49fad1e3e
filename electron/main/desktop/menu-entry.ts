import { existsSync, readFileSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { description } from '../../../package.json'
import { execValue, writeDesktopEntry, writeWithFolder } from './desktop-entry'
import { APP_ID, startCommand, type Installation } from './installation'

const ENTRY = `applications/${APP_ID}.desktop`

const dataHome = ({ app, env }: Installation): string => env.XDG_DATA_HOME || join(app.getPath('home'), '.local/share')

/** The deb installs one for all users. */
const hasSystemEntry = ({ env }: Installation): boolean =>
  (env.XDG_DATA_DIRS || '/usr/local/share:/usr/share').split(':').some((folder) => existsSync(join(folder, ENTRY)))

/** Whether Linux's application menu shows Nibble. The user's own entry overrides the system's. */
export function hasMenuEntry(installation: Installation): boolean {
  try {
    return !/^(?:NoDisplay|Hidden)=true$/m.test(readFileSync(join(dataHome(installation), ENTRY), 'utf8'))
  } catch {
    return hasSystemEntry(installation)
  }
}

export async function setMenuEntry(installation: Installation, isOn: boolean): Promise<void> {
  const entry = join(dataHome(installation), ENTRY)
  const icon = join(dataHome(installation), 'icons', `${APP_ID}.png`)
  await Promise.all([entry, icon].map((file) => rm(file, { force: true })))
  if (isOn === hasSystemEntry(installation)) return
  const Exec = execValue(startCommand(installation))
  // The system's entry is root's, so it is covered with one that does not show.
  if (!isOn) return writeDesktopEntry(entry, { Exec, NoDisplay: 'true' })
  const { default: picture } = await import('../../../build/icons/app.png?inline')
  await writeWithFolder(icon, Buffer.from(picture.slice(picture.indexOf(',') + 1), 'base64'))
  await writeDesktopEntry(entry, {
    Comment: description,
    Exec,
    Icon: icon,
    Categories: 'Utility;',
    StartupWMClass: 'Nibble',
  })
}
