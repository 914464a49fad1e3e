import { readFileSync, renameSync } from 'node:fs'
import { basename, join } from 'node:path'
import { markedCharset } from '../../../shared/base/byte-order-mark'
import { describeFileError, errorCode } from '../../files/errors'
import { writeWhole } from '../../files/write-whole'

export interface StoredFormat<Data> {
  /** "settings" is kept in settings.json. */
  name: string
  version: number
  empty: Data
  /** Reads the content of this version or any earlier one; throws if it is damaged. */
  parse: (content: object, version: number) => Data
}

const decodeText = (bytes: Buffer): string => new TextDecoder(markedCharset(bytes), { fatal: true }).decode(bytes)

/** A JSON file with a version, replaced whole or not at all. What it cannot read, it never overwrites. */
export class VersionedFile<Data extends object> {
  /** Whether there was no such file when it was loaded. */
  isNew = false
  private readonly path: string
  private isOffLimits = false
  private next?: Data
  private writes: Promise<void> = Promise.resolve()

  constructor(
    folder: string,
    private readonly format: StoredFormat<Data>,
    private readonly report: (message: string) => void,
  ) {
    this.path = join(folder, `${format.name}.json`)
  }

  load(): Data {
    let bytes: Buffer
    try {
      bytes = readFileSync(this.path)
    } catch (error) {
      this.isNew = errorCode(error) === 'ENOENT'
      return this.isNew ? this.format.empty : this.leaveAlone(`cannot be read (${describeFileError(error)})`)
    }
    try {
      const { version, ...content } = JSON.parse(decodeText(bytes)) as { version: unknown }
      if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) return this.setAside()
      if (version > this.format.version) return this.leaveAlone('is from a newer version of Nibble')
      return this.format.parse(content, version)
    } catch {
      return this.setAside()
    }
  }

  /** Returns at once. Of several saves during one write, only the last is written. */
  save(data: Data): void {
    if (this.isOffLimits) return
    this.next = data
    this.writes = this.writes.then(() => this.writeNext())
  }

  flush(): Promise<void> {
    return this.writes
  }

  private async writeNext(): Promise<void> {
    const data = this.next
    if (!data) return
    this.next = undefined
    const text = `${JSON.stringify({ version: this.format.version, ...data }, null, 2)}\n`
    const written = await writeWhole(this.path, Buffer.from(text))
    if (!written.ok) this.report(`${written.message} Changes last until you quit.`)
  }

  private setAside(): Data {
    const aside = this.path.replace(/\.json$/, `.damaged-${new Date().toISOString().replace(/\D/g, '')}.json`)
    try {
      renameSync(this.path, aside)
    } catch (error) {
      return this.leaveAlone(`is damaged and cannot be moved (${describeFileError(error)})`)
    }
    this.report(`${basename(this.path)} was damaged, so Nibble began a new one. The old one is kept as ${aside}.`)
    return this.format.empty
  }

  private leaveAlone(why: string): Data {
    this.isOffLimits = true
    this.report(`${basename(this.path)} ${why}. It is left as it is, and changes last until you quit.`)
    return this.format.empty
  }
}
