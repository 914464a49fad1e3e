// Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'

/**
 * @param {string} lockfile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
const packagesIn = (lockfile) => (existsSync(lockfile) ? JSON.parse(readFileSync(lockfile, 'utf8')).packages : {})

const installed = packagesIn('node_modules/.package-lock.json')
const isComplete = Object.entries(packagesIn('package-lock.json')).every(
  ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
)

// No dependency needs its install script: Electron's binary is fetched on first use.
if (!isComplete) {
  // Under `npm install -g`, the global mode is inherited.
  const install = 'npm ci --global=false --location=project --include=dev --ignore-scripts --loglevel=error'
  process.exitCode = spawnSync(install, { shell: true, stdio: 'inherit' }).status ?? 1
}
