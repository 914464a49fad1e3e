import type { Snippet } from '../answers'
import type { Conversion } from '../protocol'
import { gnuBash, macBash } from './bash'
import { browser, node } from './javascript'
import type { Writer } from './job'
import { php } from './php'
import { planJob } from './plan'
import { encodedCommand, powerShell } from './powershell'
import { python } from './python'

const LANGUAGES: (Omit<Snippet, 'code'> & { write: Writer })[] = [
  { id: 'bash', label: 'Bash', detail: 'Linux', write: gnuBash },
  { id: 'bash-macos', label: 'Bash', detail: 'macOS', write: macBash },
  { id: 'powershell', label: 'PowerShell', write: powerShell },
  { id: 'encoded-command', label: 'PowerShell -EncodedCommand', detail: 'runs this text', write: encodedCommand },
  { id: 'python', label: 'Python', write: python },
  { id: 'node', label: 'Node.js', write: node },
  { id: 'browser', label: 'JavaScript', detail: 'browser', write: browser },
  { id: 'php', label: 'PHP', write: php },
]

/** Programs that repeat the conversion. Bytes are read from `fileName`; text is written into the program. */
export function writeSnippets(conversion: Conversion, input: string | Uint8Array, fileName?: string): Snippet[] {
  const job = planJob(conversion, input, fileName)
  return LANGUAGES.flatMap(({ write, ...language }) => {
    const code = job && write(job)
    return code ? [{ ...language, code }] : []
  })
}
