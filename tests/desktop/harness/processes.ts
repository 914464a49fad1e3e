import { readdirSync, readFileSync } from 'node:fs'

/** Empty for a process that has just ended. */
export function procFile(pid, name) {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'utf8')
  } catch {
    return ''
  }
}

/** A process and all its descendants. */
export function processTree(root) {
  const pids = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .map(Number)
  const parents = pids.map((pid) => Number(/^PPid:\s+(\d+)/m.exec(procFile(pid, 'status'))?.[1]))
  const below = (parent) => [parent, ...pids.filter((_, index) => parents[index] === parent).flatMap(below)]
  return below(root)
}

export const renderersOf = (root) =>
  processTree(root).filter((pid) => procFile(pid, 'cmdline').includes('--type=renderer'))
