import { execSync } from 'node:child_process'
import { createHash } from 'node:crypto'

export const print = (command, input) => execSync(command, { input, env: { ...process.env, LC_ALL: 'C' } }).toString()

export const noise = (length) => createHash('shake256', { outputLength: length }).update(String(length)).digest()

/** Commands whose dumps can be written again exactly as they write them. */
export const COMMON_DUMPERS = [
  ...['', '-u', '-g1', '-g4', '-c8', '-c32 -g8', '-g0', '-d', '-b', '-e'].map((options) => `xxd ${options}`),
  ...['-C', '', '-x', '-o', '-d'].map((options) => `hexdump ${options}`),
  ...['', '-b', '-c', '-x', '-d', '-s', '-tx1', '-tu1', '-td1', '-Ax -tx1z', '-Ad -tx1', '-w8 -tx1'].map(
    (options) => `od ${options}`,
  ),
]

export const DUMPERS = [
  ...COMMON_DUMPERS,
  ...['xxd -a', 'xxd -g3', 'xxd -c256', 'hexdump -c', 'hexdump -b', 'hexdump -Cv'],
  ...['od -tx4', 'od -tx8', 'od -to4', 'od -tx1 -c', 'od -Ad -c -tx1', 'od -xc', 'od -bc'],
]
