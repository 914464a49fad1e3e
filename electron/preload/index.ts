import { contextBridge, ipcRenderer, webUtils } from 'electron'
import { blockingSchemas, channelOf, commandSchemas, eventNames, type Command } from '../../shared/bridge'
import { operations } from '../../shared/app/operations'
import { failed } from '../../shared/base/outcome'
import { windowControls } from './window-controls'

const bridge: Record<string, unknown> = { ...windowControls }

for (const name of [...operations, ...(Object.keys(commandSchemas) as Command[])]) {
  bridge[name] = (request: unknown) => ipcRenderer.invoke(channelOf(name), request)
}

for (const name of eventNames) {
  bridge[name] = (listener: (payload: unknown) => void) => {
    ipcRenderer.on(channelOf(name), (_event, payload) => listener(payload))
  }
}

for (const name of Object.keys(blockingSchemas) as Command[]) {
  bridge[name] = (request: unknown) => ipcRenderer.sendSync(channelOf(name), request) as unknown
}

// Only a File that the user dropped or pasted has a path, so the page cannot name one of its own.
bridge.adoptDroppedFile = async (file: File): Promise<unknown> => {
  const path = webUtils.getPathForFile(file)
  if (!path) return failed('That is not a file on this computer.')
  return (await ipcRenderer.invoke(channelOf('adoptPath'), path)) as unknown
}

contextBridge.exposeInMainWorld('nibble', bridge)
