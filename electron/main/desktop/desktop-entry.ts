import { mkdir, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'

const escapeValue = (value: string): string => value.replaceAll('\\', '\\\\').replaceAll('\n', '\\n')

/** The Desktop Entry specification escapes twice: here for the argument, and then for the value that holds it. */
export const execValue = (command: string[]): string =>
  command.map((argument) => `"${argument.replace(/["`$\\]/g, '\\$&').replaceAll('%', '%%')}"`).join(' ')

export async function writeWithFolder(file: string, content: string | Buffer): Promise<void> {
  await mkdir(dirname(file), { recursive: true })
  await writeFile(file, content)
}

export function writeDesktopEntry(file: string, keys: Record<string, string>): Promise<void> {
  const lines = Object.entries({ Type: 'Application', Name: 'Nibble', ...keys }).map(
    ([key, value]) => `${key}=${escapeValue(value)}\n`,
  )
  return writeWithFolder(file, `[Desktop Entry]\n${lines.join('')}`)
}
