import * as v from 'valibot'
import { historySchema, type History } from './calc/protocol'
import { fileCommandSchemas, type FileCommandAnswers, type PickedFile } from './app/file-commands'
import type { AnswerOf, Operation, Reply, RequestOf } from './app/operations'
import type { Outcome } from './base/outcome'
import { settingsSchema, type Settings } from './app/settings'

export type PaneId = 'calculator' | 'encoder' | 'inspector'

/** `selection` is Linux's primary selection. */
const clipboardSource = v.picklist(['clipboard', 'selection'])
export type ClipboardSource = v.InferOutput<typeof clipboardSource>

export type { PickedFile }

export type ClipboardContent =
  | { kind: 'text'; text: string }
  | { kind: 'image'; png: Uint8Array }
  | { kind: 'file'; file: PickedFile }
  | { kind: 'empty' }
  | { kind: 'refused'; message: string }

/** What a notice's button does. */
export type Offer = 'otherHotkeys' | 'gnomeShortcuts' | 'bindingLines' | 'menuEntry'

/** A banner that stays until it is dismissed. A newer one replaces the one with its id. */
export interface Notice {
  id: string
  tone: 'info' | 'warning'
  message: string
  offers?: { offer: Offer; label: string }[]
  offersSettings?: boolean
}

/** What to put where, so that the desktop runs Nibble's command at a hotkey. */
export interface BindingLines {
  place: string
  text: string
}

export interface AppState {
  settings: Settings
  notices: Notice[]
  pinned: boolean
  platform: string
  isWayland: boolean
  /** On Wayland, where the desktop holds the hotkeys. */
  desktopKeys?: { isByPortal: boolean; isGnome: boolean; lines: BindingLines }
  /** On Linux. */
  hasMenuEntry?: boolean
  /** The system's region, which sets the decimal mark. */
  locale: string
  version: string
}

/** Why the popup opens. */
export type Intent =
  | { kind: 'resume' }
  | { kind: 'pane'; pane: PaneId }
  | { kind: 'settings' }
  | { kind: 'decode'; source: ClipboardSource }
  /** On Wayland, a copy that needs the user's key. `answerCopy` ends it. */
  | { kind: 'copy'; preview: string }

const nothing = v.undefined()

/** What the page may ask of main, with the shape that the IPC guard checks. */
export const commandSchemas = {
  loadState: nothing,
  pageReady: nothing,
  dismissNotice: v.string(),
  changeSettings: v.partial(v.strictObject(settingsSchema.entries)),
  suspendHotkeys: v.boolean(),
  useOtherHotkeys: nothing,
  addGnomeShortcuts: nothing,
  setMenuEntry: v.boolean(),
  answerCopy: v.boolean(),
  loadHistory: nothing,
  saveHistory: historySchema,
  readClipboard: clipboardSource,
  writeClipboard: v.string(),
  writeClipboardImage: v.instance<new () => Uint8Array>(Uint8Array),
  clipboardHint: nothing,
  ...fileCommandSchemas,
}

/** What only the preload may ask: the page has no method that reaches these with values of its own. */
export const preloadSchemas = {
  adoptPath: v.pipe(v.string(), v.nonEmpty()),
  controlWindow: v.picklist(['hide', 'pin', 'unpin']),
}

/** What the page waits for. A paste has to be in its field before the next key is. */
export const blockingSchemas = { waitForClipboard: clipboardSource, readPaste: clipboardSource }

interface CommandAnswers extends FileCommandAnswers {
  loadState: AppState
  pageReady: void
  dismissNotice: void
  changeSettings: Outcome<Settings>
  /** While a hotkey is recorded, the present ones must reach the page. */
  suspendHotkeys: void
  /** These two say which keys hold now. */
  useOtherHotkeys: Outcome<string>
  addGnomeShortcuts: Outcome<string>
  setMenuEntry: Outcome<void>
  answerCopy: void
  loadHistory: History
  saveHistory: void
  readClipboard: ClipboardContent
  waitForClipboard: Outcome<void>
  readPaste: Outcome<string>
  writeClipboard: void
  /** Takes a PNG. */
  writeClipboardImage: void
  /** Completes "Clipboard holds …". */
  clipboardHint: string | null
  adoptPath: Outcome<PickedFile>
  controlWindow: void
}

type Schemas = typeof commandSchemas & typeof preloadSchemas & typeof blockingSchemas
export type Command = keyof Schemas
export type CommandRequest<Name extends Command> = v.InferOutput<Schemas[Name]>
export type CommandAnswer<Name extends Command> = CommandAnswers[Name]

/** What main tells the page. */
export interface Events {
  onState: AppState
  onShown: Intent
  onHidden: null
  /** The popup has stayed hidden: a good time to collect garbage. */
  onIdle: null
  /** Bytes read so far by `convertFile`. */
  onFileProgress: number
}

export const eventNames: (keyof Events)[] = ['onState', 'onShown', 'onHidden', 'onIdle', 'onFileProgress']

export const channelOf = (name: Command | Operation | keyof Events): string => `nibble:${name}`

/** Main passes this to the preload when @electron/remote could not start there. */
export const NO_REMOTE_FLAG = '--nibble-no-remote'

type Method<Request, Answer> = [Request] extends [undefined]
  ? () => Promise<Answer>
  : (request: Request) => Promise<Answer>

export interface WindowControls {
  hide: () => Promise<void>
  setPinned: (pinned: boolean) => Promise<void>
}

/** `window.nibble`. `DroppedFile` is the DOM's File, which this layer cannot name. */
export type Bridge<DroppedFile> = WindowControls & {
  adoptDroppedFile: (file: DroppedFile) => Promise<Outcome<PickedFile>>
} & { [Name in keyof typeof blockingSchemas]: (request: CommandRequest<Name>) => CommandAnswer<Name> } & {
  [Name in Operation]: (request: RequestOf<Name>) => Promise<Reply<AnswerOf<Name>>>
} & {
  [Name in keyof typeof commandSchemas]: Method<CommandRequest<Name>, CommandAnswer<Name>>
} & { [Name in keyof Events]: (listener: (payload: Events[Name]) => void) => void }
