import { KIB } from '../../../shared/limits'
import type { EngineSupervisor } from '../engine/supervisor'
import type { SystemClipboard } from './adapter'
import { isConcealed } from './concealed'

/** Nobody asked for this work, so it must not keep the engine from what the user types. */
const MAX_HINT_CHARACTERS = 256 * KIB

/** Completes "Clipboard holds …". The text itself does not reach the page. */
export async function clipboardHint(
  clipboard: SystemClipboard,
  platform: NodeJS.Platform,
  engine: Pick<EngineSupervisor, 'ask'>,
): Promise<string | null> {
  if (await isConcealed(clipboard, platform)) return null
  const text = await clipboard.readText('clipboard')
  if (text === '' || text.length > MAX_HINT_CHARACTERS) return null
  const reply = await engine.ask('summarize', { text }, 'hint')
  return reply.status === 'done' ? (reply.answer?.description ?? null) : null
}
