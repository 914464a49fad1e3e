import { isUtf8 } from 'node:buffer'
import { MAX_TEXT_BYTES } from '../../../shared/base/limits'
import type { Reply, RequestOf } from '../../../shared/app/operations'
import { failed, succeeded, type Outcome } from '../../../shared/base/outcome'
import type { EngineSupervisor } from '../engine/supervisor'
import type { SystemClipboard } from './adapter'
import { CLIPBOARD_TOO_LARGE } from './refusal'

interface Replacement {
  text: string
  confirmation: string
}

const LANE = 'in-place'

const troubleOf = (reply: Exclude<Reply<unknown>, { status: 'done' }>): Outcome<never> =>
  failed(reply.status === 'failed' ? reply.message : 'A newer command took the place of this one.')

/** Replaces the clipboard's text without the popup. Messages may reach a notification log, so they never quote it. */
export class InPlace {
  private last?: { before: string; after: string }

  constructor(
    private readonly clipboard: Pick<SystemClipboard, 'readText' | 'readRaw' | 'writeText'>,
    private readonly engine: Pick<EngineSupervisor, 'ask'>,
  ) {}

  get canUndo(): boolean {
    return this.last !== undefined
  }

  decode(): Promise<Outcome<string>> {
    return this.replace(async (text) => {
      const reply = await this.engine.ask('summarize', { text }, LANE)
      if (reply.status !== 'done') return troubleOf(reply)
      const summary = reply.answer
      if (!summary) return failed('The clipboard holds nothing to decode.')
      if (summary.refusal)
        return failed(`${summary.refusal} The clipboard was left as it is. "Decode clipboard" shows more.`)
      if (summary.text === undefined) return failed('The result is not text. Use "Decode clipboard" to see or save it.')
      const confirmation = [`Decoded ${summary.description} on the clipboard.`, summary.remark ?? ''].join(' ').trim()
      return succeeded({ text: summary.text, confirmation })
    })
  }

  encode(format: { id: RequestOf<'encodeText'>['format']; label: string }): Promise<Outcome<string>> {
    return this.replace(async (text) => {
      const reply = await this.engine.ask('encodeText', { format: format.id, text }, LANE)
      if (reply.status !== 'done') return troubleOf(reply)
      if (!reply.answer.ok) return reply.answer
      return succeeded({ text: reply.answer.value, confirmation: `Encoded the clipboard as ${format.label}.` })
    })
  }

  async undo(): Promise<Outcome<string>> {
    const { last } = this
    if (last?.after !== (await this.clipboard.readText('clipboard'))) {
      this.last = undefined
      return failed('Something else was copied since, so the clipboard was left as it is.')
    }
    await this.clipboard.writeText(last.before)
    this.last = undefined
    return succeeded('The clipboard is back as it was.')
  }

  /** On X11 a program may offer any bytes as text, and reading puts U+FFFD for the invalid ones. */
  private async hasLostBytes(text: string): Promise<boolean> {
    const bytes = text.includes('\ufffd') ? await this.clipboard.readRaw('UTF8_STRING') : undefined
    return bytes !== undefined && !isUtf8(bytes)
  }

  private async replace(convert: (text: string) => Promise<Outcome<Replacement>>): Promise<Outcome<string>> {
    const before = await this.clipboard.readText('clipboard')
    if (before === '') return failed('The clipboard holds no text.')
    if (Buffer.byteLength(before) > MAX_TEXT_BYTES) return failed(CLIPBOARD_TOO_LARGE)
    if (await this.hasLostBytes(before)) return failed('The clipboard is not valid UTF-8, so it was left as it is.')
    const result = await convert(before)
    if (!result.ok) return result
    if (before !== (await this.clipboard.readText('clipboard'))) {
      return failed('Something else was copied meanwhile, so the clipboard was left as it is.')
    }
    await this.clipboard.writeText(result.value.text)
    this.last = { before, after: result.value.text }
    return succeeded(result.value.confirmation)
  }
}
