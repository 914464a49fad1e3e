import { ipcMain, type IpcMainInvokeEvent, type WebContents } from 'electron'
import * as v from 'valibot'
import {
  channelOf,
  commandSchemas,
  preloadSchemas,
  type Command,
  type CommandAnswer,
  type CommandRequest,
} from '../../shared/bridge'
import { operations, requestSchemas, type Operation } from '../../shared/operations'
import type { EngineSupervisor } from './engine/supervisor'
import { PAGE_URL } from './page'

export type CommandHandlers = {
  [Name in Command]: (request: CommandRequest<Name>) => CommandAnswer<Name> | Promise<CommandAnswer<Name>>
}

const isFromPage = (event: IpcMainInvokeEvent, page: WebContents): boolean =>
  event.sender === page && event.senderFrame === page.mainFrame && event.senderFrame.url === PAGE_URL

/** The only way into main: every message must come from the popup's own page and have its declared shape. */
export function serveBridge(page: WebContents, commands: CommandHandlers, engine: EngineSupervisor): void {
  function guard(name: Command | Operation, schema: v.GenericSchema, handle: (request: never) => unknown): void {
    ipcMain.handle(channelOf(name), (event, request: unknown) => {
      if (!isFromPage(event, page)) throw new Error(`Refused ${name}: unknown sender.`)
      const parsed = v.safeParse(schema, request)
      // Electron logs this error, so it must not quote the request.
      if (!parsed.success) throw new Error(`Refused ${name}: wrong shape.`)
      return handle(parsed.output as never)
    })
  }

  const schemas = { ...commandSchemas, ...preloadSchemas }
  for (const name of Object.keys(schemas) as Command[]) guard(name, schemas[name], commands[name])
  for (const name of operations) guard(name, requestSchemas[name], (request) => engine.ask(name, request))
}
