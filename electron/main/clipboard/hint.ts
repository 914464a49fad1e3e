import { KIB } from '../../../shared/base/limits'
import type { EngineSupervisor } from '../engine/supervisor'
import type { SystemClipboard } from './adapter'
import { isConcealed } from './concealed'
import { ifRefused } from './refusal'

/** Nobody asked for this work, so it must not keep the engine from what the user types. */
const MAX_HINT_BYTES = 256 * KIB

const textToLookAt = async (clipboard: SystemClipboard, platform: NodeJS.Platform): Promise<string> =>
  (await isConcealed(clipboard, platform)) ? '' : clipboard.readText('clipboard', MAX_HINT_BYTES)

/** Completes "Clipboard holds …". The text itself does not reach the page. */
export async function clipboardHint(
  clipboard: SystemClipboard,
  platform: NodeJS.Platform,
  engine: Pick<EngineSupervisor, 'ask'>,
): Promise<string | null> {
  const text = await textToLookAt(clipboard, platform).catch(ifRefused(() => ''))
  if (text === '' || text.length > MAX_HINT_BYTES) return null
  const reply = await engine.ask('summarize', { text }, 'hint')
  return reply.status === 'done' ? (reply.answer?.description ?? null) : null
}
