import { spawnSync } from 'node:child_process'
import { findRuntime, sandboxFlags } from '../electron/cli/launcher/runtime'

// electron-vite looks only for the downloaded binary, so it is told which one to use.
const env = { ...process.env, ELECTRON_EXEC_PATH: findRuntime(process.cwd()), ELECTRON_RUN_AS_NODE: undefined }
const command = ['electron-vite dev --watch --', ...sandboxFlags(), ...process.argv.slice(2)].join(' ')
process.exitCode = spawnSync(command, { shell: true, stdio: 'inherit', env }).status ?? 1
