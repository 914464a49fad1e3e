import { connectToDisplay } from '../../x11/connect'
import { ownClipboard } from './owner'

// A process of its own: it is sent one text, says when the clipboard has it, and ends when that is replaced.

const end = (): never => process.exit()

async function serve(text: Buffer): Promise<void> {
  const display = await connectToDisplay(process.env.DISPLAY ?? '', end)
  if (display && (await ownClipboard(display, text, end))) process.parentPort.postMessage('owned')
  else end()
}

process.parentPort.once(
  'message',
  ({ data }: { data: Uint8Array }) => void serve(Buffer.from(data.buffer, data.byteOffset, data.length)).catch(end),
)
