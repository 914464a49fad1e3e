import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { createInterface } from 'node:readline/promises'
import type { Diagnosis } from '../../launch/diagnosis'
import { shellLine } from '../../launch/shell-line'

// Chromium's sandbox needs user namespaces or, failing those, its helper program with root's rights.

const SETUID = 0o4000
const APPARMOR_SWITCH = '/proc/sys/kernel/apparmor_restrict_unprivileged_userns'
const WITHOUT = "To run without the sandbox, which is less safe: 'nibble --no-sandbox'."

/** Chromium has no exit code for this. Asking the system beforehand would miss an AppArmor profile that lets it in. */
export const isSandboxAbort = (errors: string): boolean =>
  /SUID sandbox helper|No usable sandbox|setuid sandbox is not running as root|Failed to move to new namespace|FATAL:\S{0,80}credentials\.cc/.test(
    errors,
  )

const helperOf = (executable: string): string => join(dirname(realpathSync(executable)), 'chrome-sandbox')

/** Undefined if they would not help. */
function fixCommands(executable: string): string[][] | undefined {
  const helper = helperOf(executable)
  const stats = statSync(helper, { throwIfNoEntry: false })
  if (!stats || (stats.uid === 0 && stats.mode & SETUID)) return undefined
  return [
    ['sudo', 'chown', 'root:root', helper],
    ['sudo', 'chmod', '4755', helper],
  ]
}

export function sandboxDiagnosis(executable: string): Diagnosis {
  const isAppArmor = existsSync(APPARMOR_SWITCH) && readFileSync(APPARMOR_SWITCH, 'utf8').trim() === '1'
  const who = isAppArmor ? 'AppArmor, as on Ubuntu since 23.10,' : 'this system'
  const commands = fixCommands(executable)
  const remedy = commands
    ? `Give its helper program root's rights, once:\n  ${commands.map(shellLine).join(' && ')}`
    : `Its helper, ${helperOf(executable)}, is missing or cannot use root's rights: a container or a disk mounted 'nosuid' prevents that.\nInstall the deb, or point XDG_CACHE_HOME at another disk.`
  return {
    part: 'Sandbox',
    state: 'broken',
    fact: `Chromium's sandbox cannot start, because ${who} denies it user namespaces.`,
    remedy: `${remedy}\n${WITHOUT}`,
  }
}

/** Asks only at a terminal. True once the fix has been run. */
export async function offerSandboxFix(executable: string): Promise<boolean> {
  const commands = fixCommands(executable)
  if (!commands || !process.stdin.isTTY || !process.stderr.isTTY) return false
  const terminal = createInterface({ input: process.stdin, output: process.stderr })
  const answer = await terminal.question('Run that fix now, through sudo? [y/N] ').catch(() => '')
  terminal.close()
  if (!/^y(es)?$/i.test(answer.trim())) return false
  return commands.every(([program = '', ...args]) => {
    const { status, error } = spawnSync(program, args, { stdio: 'inherit' })
    if (error) console.error(`nibble: '${program}' is not installed. Run the fix as root.`)
    return status === 0
  })
}
