// Runs every check, two at a time: the desktop tests mostly wait, which leaves room for the rest.
import { spawn } from 'node:child_process'
import { once } from 'node:events'

const LANES = [['test:desktop'], ['lint', 'typecheck', 'test:unit']]

/** Output is held until the script ends, so that the lanes do not garble each other. */
async function passes(script: string): Promise<boolean> {
  console.log(`Running ${script}…`)
  const child = spawn(`npm run ${script}`, { shell: true, stdio: ['ignore', 'pipe', 'pipe'] })
  const output: Buffer[] = []
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk: Buffer) => output.push(chunk))
  const [code] = (await once(child, 'close')) as [number | null]
  process.stdout.write(Buffer.concat(output))
  return code === 0
}

async function main(): Promise<void> {
  const failed: string[] = []
  async function runLane(scripts: string[]): Promise<void> {
    for (const script of scripts) if (!(await passes(script))) failed.push(script)
  }
  await Promise.all(LANES.map(runLane))
  console.log(failed.length > 0 ? `Failed: ${failed.join(', ')}` : 'All checks passed.')
  process.exitCode = failed.length > 0 ? 1 : 0
}

void main()
