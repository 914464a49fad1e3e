import { dialog } from 'electron'
import { randomUUID } from 'node:crypto'
import { basename, dirname, join } from 'node:path'
import type { FileCommandAnswers } from '../../shared/app/file-commands'
import type { CommandAnswer, CommandRequest, PickedFile } from '../../shared/bridge'
import { MAX_TEXT_BYTES, MIB } from '../../shared/base/limits'
import { failed, succeeded, type Outcome } from '../../shared/base/outcome'
import type { FileJobControl } from '../engine/file-job'
import { describeFileError } from '../files/errors'
import { fs } from '../files/fs'
import { runFileConversion, runFileJob } from './engine/file-conversion'
import { startEngineProcess } from './engine/process'
import type { CommandHandlers } from './ipc-guard'
import type { Popup } from './popup/popup'
import { writeWhole } from '../files/write-whole'

const { readFile, stat } = fs.promises

const UNKNOWN_FILE = failed('That file was not opened here. Open or drop it again.')

const cannotRead = (path: string, error: unknown): Outcome<never> =>
  failed(`Cannot read ${basename(path)}: ${describeFileError(error)}.`)

/** The files that the user chose. The page knows each only by a token. */
export class Files {
  private readonly paths = new Map<string, string>()
  /** Newer Electron forgets the folder between dialogs. */
  private lastFolder = ''
  private running?: { abort: AbortController; ended: Promise<unknown> }

  constructor(private readonly popup: Popup) {}

  async open(): Promise<Outcome<PickedFile> | null> {
    const { filePaths } = await this.popup.holdOpen(() =>
      dialog.showOpenDialog(this.popup.window, { defaultPath: this.lastFolder || undefined, properties: ['openFile'] }),
    )
    return filePaths[0] ? this.adopt(filePaths[0]) : null
  }

  async adopt(path: string): Promise<Outcome<PickedFile>> {
    try {
      const facts = await stat(path)
      if (!facts.isFile()) return failed(`Cannot read ${basename(path)}: it is not a regular file.`)
      const token = randomUUID()
      this.paths.set(token, path)
      this.lastFolder = dirname(path)
      return succeeded({ token, name: basename(path), size: facts.size })
    } catch (error) {
      return cannotRead(path, error)
    }
  }

  async read(token: string): Promise<Outcome<Uint8Array>> {
    const path = this.paths.get(token)
    if (!path) return UNKNOWN_FILE
    try {
      if ((await stat(path)).size <= MAX_TEXT_BYTES) return succeeded(await readFile(path))
      return failed(
        `${basename(path)} is over the ${MAX_TEXT_BYTES / MIB} MiB that a pane holds. Convert it to a file.`,
      )
    } catch (error) {
      return cannotRead(path, error)
    }
  }

  async save({ bytes, suggestedName }: CommandRequest<'saveBytes'>): Promise<CommandAnswer<'saveBytes'>> {
    const path = await this.askWhereToSave(suggestedName)
    return path ? writeWhole(path, bytes) : null
  }

  async convert({
    token,
    suggestedName,
    ...chain
  }: CommandRequest<'convertFile'>): Promise<CommandAnswer<'convertFile'>> {
    const inputPath = this.paths.get(token)
    if (!inputPath) return UNKNOWN_FILE
    const outputPath = await this.askWhereToSave(suggestedName)
    if (!outputPath) return null
    const outcome = await this.run((control) =>
      runFileConversion(startEngineProcess, { ...chain, inputPath, outputPath }, control),
    )
    return outcome?.ok ? succeeded({ ...outcome.value, name: basename(outputPath) }) : outcome
  }

  async digest({ token, ...chain }: CommandRequest<'digestFile'>): Promise<CommandAnswer<'digestFile'>> {
    const inputPath = this.paths.get(token)
    if (!inputPath) return UNKNOWN_FILE
    return this.run((control) =>
      runFileJob(startEngineProcess, { kind: 'digest-file', job: { ...chain, inputPath } }, control),
    )
  }

  /** One job runs at a time: a new one ends the one before. */
  private run<Answer>(work: (control: FileJobControl) => Promise<Answer>): Promise<Answer> {
    const abort = new AbortController()
    const onProgress = (bytesRead: number): void => this.popup.send('onFileProgress', bytesRead)
    const ended = this.cancel().then(() => {
      onProgress(0)
      return work({ signal: abort.signal, onProgress })
    })
    this.running = { abort, ended }
    return ended
  }

  /** Resolves when the partial file is gone. */
  async cancel(): Promise<void> {
    const { running } = this
    this.running = undefined
    running?.abort.abort()
    await running?.ended
  }

  private async askWhereToSave(suggestedName: string): Promise<string | undefined> {
    // The name may come from decoded text, and must not choose the folder.
    const name = suggestedName.replace(/[\p{Cc}\p{Cf}/\\:*?"<>|]/gu, '_').replace(/^\.*$/, 'untitled')
    const { canceled, filePath } = await this.popup.holdOpen(() =>
      dialog.showSaveDialog(this.popup.window, {
        defaultPath: join(this.lastFolder, name),
        properties: ['showOverwriteConfirmation', 'createDirectory'],
      }),
    )
    if (canceled || !filePath) return undefined
    this.lastFolder = dirname(filePath)
    return filePath
  }
}

export const fileCommands = (files: Files): Pick<CommandHandlers, keyof FileCommandAnswers | 'adoptPath'> => ({
  openFile: () => files.open(),
  adoptPath: (path) => files.adopt(path),
  readFile: (token) => files.read(token),
  convertFile: (request) => files.convert(request),
  digestFile: (request) => files.digest(request),
  cancelFile: () => files.cancel(),
  saveBytes: (request) => files.save(request),
})
