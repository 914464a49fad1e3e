import { bridge } from './bridge'
import { toast } from './messages'

/** Asks where, saves, and tells the user how it went. */
export async function saveAs(content: Uint8Array | string, suggestedName: string): Promise<void> {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content
  const saved = await bridge.saveBytes({ bytes, suggestedName })
  if (saved?.ok) toast(`Saved ${saved.value}`)
  else if (saved) toast(saved.message, 'error')
}
