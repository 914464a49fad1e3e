import { UsageError } from '../command'

export const AT_HELP = `  --at LABEL    the value with this label, as 'nibble inspect' shows it; each further --at goes
                one level down; without any, the input itself. LABEL#2 is the second of that label`

/** A password or a label may start with a hyphen, which Node takes as a value only after =. */
export function joinValues(args: string[]): string[] {
  const joined: string[] = []
  for (let index = 0; index < args.length; index++) {
    const argument = args[index]!
    if (argument === '--') return [...joined, ...args.slice(index)]
    const takesNext = (argument === '--at' || argument === '--text') && index + 1 < args.length
    joined.push(takesNext ? `${argument}=${args[++index]}` : argument)
  }
  return joined
}

export function onlyFile([path = '-', extra]: string[]): string {
  if (extra !== undefined) throw new UsageError('Give at most one file')
  return path
}
