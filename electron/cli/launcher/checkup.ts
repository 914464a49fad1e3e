import { existsSync } from 'node:fs'
import { messageOf } from '../../../shared/base/outcome'
import { formatDiagnoses, type Diagnosis } from '../../launch/diagnosis'
import { diagnoseFailure } from './failure'
import { runApp } from './run-app'
import { presentRuntime, sandboxFlags } from './runtime'
import { offerSandboxFix } from './sandbox'

function stopAt(...diagnoses: Diagnosis[]): number {
  console.log(
    `${formatDiagnoses(diagnoses)}\n\nThe tray, the hotkeys and the clipboard are checked once Electron starts.`,
  )
  return 1
}

const noRuntime = (fact: string, remedy?: string): number => stopAt({ part: 'Runtime', state: 'broken', fact, remedy })

/** The app looks at the desktop itself; this covers what keeps it from starting. It downloads nothing. */
export async function checkUp(appFolder: string, refusesSandbox: boolean): Promise<number> {
  let executable
  try {
    executable = presentRuntime(appFolder)
  } catch (error) {
    return noRuntime(messageOf(error))
  }
  if (!executable) return noRuntime('Electron has not been downloaded yet.', "Run 'nibble', which does that.")
  if (!existsSync(executable))
    return noRuntime(`${executable} does not exist.`, 'Correct or unset ELECTRON_OVERRIDE_DIST_PATH.')

  const switches = refusesSandbox ? ['--no-sandbox'] : sandboxFlags()
  const { code, hasCrashed, errors } = await runApp(executable, [...switches, appFolder, '--doctor'], true)
  const diagnosis = code === 0 ? undefined : diagnoseFailure(executable, errors)
  if (!diagnosis) return hasCrashed ? noRuntime('Electron crashed.', errors.trim()) : code
  const found: Diagnosis = { part: 'Runtime', state: 'ok', fact: `Electron is at ${executable}.` }
  stopAt(...(diagnosis.part === 'Runtime' ? [] : [found]), diagnosis)
  return diagnosis.part === 'Sandbox' && (await offerSandboxFix(executable)) ? checkUp(appFolder, false) : 1
}
