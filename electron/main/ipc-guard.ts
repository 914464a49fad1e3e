import { ipcMain, type IpcMainEvent, type IpcMainInvokeEvent, type WebContents } from 'electron'
import * as v from 'valibot'
import {
  blockingSchemas,
  channelOf,
  commandSchemas,
  preloadSchemas,
  type Command,
  type CommandAnswer,
  type CommandRequest,
} from '../../shared/bridge'
import { operations, requestSchemas, type Operation } from '../../shared/app/operations'
import { failed, messageOf } from '../../shared/base/outcome'
import type { EngineSupervisor } from './engine/supervisor'
import { PAGE_URL } from './page'

export type CommandHandlers = {
  [Name in Command]: (request: CommandRequest<Name>) => CommandAnswer<Name> | Promise<CommandAnswer<Name>>
}

type IpcEvent = IpcMainEvent | IpcMainInvokeEvent
type Handler = (request: never) => unknown

const isFromPage = (event: IpcEvent, page: WebContents): boolean =>
  event.sender === page && event.senderFrame === page.mainFrame && event.senderFrame.url === PAGE_URL

/** The only way into main: every message must come from the popup's own page and have its declared shape. */
export function serveBridge(page: WebContents, commands: CommandHandlers, engine: Pick<EngineSupervisor, 'ask'>): void {
  function admit(name: string, schema: v.GenericSchema, handle: Handler, event: IpcEvent, request: unknown): unknown {
    if (!isFromPage(event, page)) throw new Error(`Refused ${name}: unknown sender.`)
    const parsed = v.safeParse(schema, request)
    // Electron logs this error, so it must not quote the request.
    if (!parsed.success) throw new Error(`Refused ${name}: wrong shape.`)
    return handle(parsed.output as never)
  }

  function serve(name: Command | Operation, schema: v.GenericSchema, handle: Handler): void {
    ipcMain.handle(channelOf(name), (event, request: unknown) => admit(name, schema, handle, event, request))
  }

  /** The page stands still until it has an answer, so a refusal is one too. */
  function serveBlocking(name: Command, schema: v.GenericSchema, handle: Handler): void {
    ipcMain.on(channelOf(name), (event, request: unknown) => {
      void new Promise((resolve) => resolve(admit(name, schema, handle, event, request)))
        .catch((error) => failed(messageOf(error)))
        .then((answer) => (event.returnValue = answer))
    })
  }

  const schemas = { ...commandSchemas, ...preloadSchemas }
  for (const name of Object.keys(schemas) as (keyof typeof schemas)[]) serve(name, schemas[name], commands[name])
  for (const name of operations) serve(name, requestSchemas[name], (request) => engine.ask(name, request))
  for (const name of Object.keys(blockingSchemas) as (keyof typeof blockingSchemas)[]) {
    serveBlocking(name, blockingSchemas[name], commands[name])
  }
}
