import { dirname } from 'node:path'
import { findRuntime } from '../../../electron/cli/launcher/runtime'
import { startDesktop } from './desktop'

export default function setUp() {
  process.env.ELECTRON_OVERRIDE_DIST_PATH = dirname(findRuntime(process.cwd()))
  return startDesktop()
}
