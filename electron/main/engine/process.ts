import { utilityProcess } from 'electron'
import { join } from 'node:path'
import type { FromEngine } from '../../engine/messages'
import type { StartEngine } from './supervisor'

export const startEngineProcess: StartEngine = (onMessage, onExit) => {
  // No output is kept: it could quote what the user pasted.
  const child = utilityProcess.fork(join(__dirname, 'engine.js'), [], { serviceName: 'Nibble engine', stdio: 'ignore' })
  let isOver = false

  child.on('message', (message: FromEngine) => {
    if (!isOver) onMessage(message)
  })
  child.once('exit', () => {
    if (isOver) return
    isOver = true
    // Posting from inside this listener has crashed main on some versions.
    setImmediate(onExit)
  })

  return {
    post: (message) => {
      if (!isOver) child.postMessage(message)
    },
    kill: () => {
      isOver = true
      // A process that has not spawned yet ignores `kill`.
      if (!child.kill()) child.once('spawn', () => child.kill())
    },
  }
}
