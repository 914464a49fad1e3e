import type { Diagnosis } from '../../launch/diagnosis'
import { isSandboxAbort, sandboxDiagnosis } from './sandbox'

/** Why Electron ended before any of Nibble's code ran, from its standard error. */
export function diagnoseFailure(executable: string, errors: string): Diagnosis | undefined {
  if (isSandboxAbort(errors)) return sandboxDiagnosis(executable)
  const library = /error while loading shared libraries: ([^\s:]+)/.exec(errors)?.[1]
  if (library) {
    return {
      part: 'Runtime',
      state: 'broken',
      fact: `Electron needs the system library ${library}.`,
      remedy:
        'On Debian and Ubuntu: sudo apt-get install libgtk-3-0 libnss3 libgbm1 libnotify4 libasound2\n(The last is libasound2t64 since Ubuntu 24.04 and Debian 13.)',
    }
  }
  if (!/Missing X server|Failed to connect to Wayland display/.test(errors)) return undefined
  return {
    part: 'Display',
    state: 'broken',
    fact: 'There is no desktop to show the popup on: neither DISPLAY nor WAYLAND_DISPLAY leads to one.',
    remedy: "Start Nibble from a terminal on the desktop. The commands in 'nibble --help' need none.",
  }
}
