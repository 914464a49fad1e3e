import type { Snippet } from '../answers'
import type { PaneSetup } from '../chain/preview'
import type { Conversion, Step } from '../protocol'
import { isFormat, needsKey } from '../tables/steps'
import { gnuBash, gnuBashChain, macBash, macBashChain } from './bash'
import { KEY_VARIABLE, type ChainWriter } from './chain'
import { browser, browserChain, node, nodeChain } from './javascript'
import type { Writer } from './job'
import { php, phpChain } from './php'
import { planJob } from './plan'
import { planChain } from './plan-chain'
import { encodedCommand, powerShell, powerShellChain } from './powershell'
import { python, pythonChain } from './python'

const LANGUAGES: (Omit<Snippet, 'code'> & { write: Writer; writeChain?: ChainWriter })[] = [
  { id: 'bash', label: 'Bash', detail: 'Linux', write: gnuBash, writeChain: gnuBashChain },
  { id: 'bash-macos', label: 'Bash', detail: 'macOS', write: macBash, writeChain: macBashChain },
  { id: 'powershell', label: 'PowerShell', write: powerShell, writeChain: powerShellChain },
  { id: 'encoded-command', label: 'PowerShell -EncodedCommand', detail: 'runs this text', write: encodedCommand },
  { id: 'python', label: 'Python', write: python, writeChain: pythonChain },
  { id: 'node', label: 'Node.js', write: node, writeChain: nodeChain },
  { id: 'browser', label: 'JavaScript', detail: 'browser', write: browser, writeChain: browserChain },
  { id: 'php', label: 'PHP', write: php, writeChain: phpChain },
]

/** Programs that repeat the conversion. Bytes are read from `fileName`; text is written into the program. */
export function writeSnippets(conversion: Conversion, input: string | Uint8Array, fileName?: string): Snippet[] {
  const job = planJob(conversion, input, fileName)
  return LANGUAGES.flatMap(({ id, label, detail, write }) => {
    const code = job && write(job)
    return code ? [{ id, label, detail, code }] : []
  })
}

/** The same for any steps. The key decides only how the program reads its own. */
export async function writeChainSnippets(
  steps: readonly Step[],
  input: string | Uint8Array,
  setup: PaneSetup,
): Promise<Snippet[]> {
  const { format } = steps[0]!
  if (steps.length === 1 && isFormat(format)) return writeSnippets({ ...steps[0]!, format }, input, setup.fileName)
  const chain = await planChain(steps, input, setup)
  return LANGUAGES.flatMap(({ id, label, detail, writeChain }) => {
    const code = chain && writeChain?.(chain)
    return code ? [{ id, label, detail: needsKey(steps) ? `key from $${KEY_VARIABLE}` : detail, code }] : []
  })
}
