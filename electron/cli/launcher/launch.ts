import type { LaunchAction } from '../../../shared/app/launch-actions'
import { NO_SANDBOX_WARNING } from '../../launch/diagnosis'
import { diagnoseFailure } from './failure'
import { runApp } from './run-app'
import { findRuntime, sandboxFlags } from './runtime'
import { offerSandboxFix } from './sandbox'

/** Runs Electron, which starts the tray app or hands `action` to the one that runs, and gives its exit code. */
export async function launch(appFolder: string, action: LaunchAction, refusesSandbox: boolean): Promise<number> {
  const executable = findRuntime(appFolder, !['show', 'hidden'].includes(action))
  const switches = refusesSandbox ? ['--no-sandbox'] : sandboxFlags()
  if (switches.length > 0 && action !== 'quit') {
    console.error(`nibble: warning: ${NO_SANDBOX_WARNING}${refusesSandbox ? '' : ' It cannot run as root.'}`)
  }
  for (;;) {
    const { code, errors } = await runApp(executable, [
      ...switches,
      appFolder,
      ...(action === 'show' ? [] : [`--${action}`]),
    ])
    const diagnosis = code === 0 ? undefined : diagnoseFailure(executable, errors)
    if (!diagnosis) return code
    console.error(`\nnibble: ${diagnosis.fact}\n${diagnosis.remedy}`)
    if (diagnosis.part !== 'Sandbox' || !(await offerSandboxFix(executable))) return 1
  }
}
