import { MIB } from '../../shared/limits'

// Not through a Blob: Chromium may page one out to disk.

/** Undefined if `signal` stops it. Works a slice at a time, so that the popup can open meanwhile. */
export async function pack(text: string, signal: AbortSignal): Promise<Uint8Array<ArrayBuffer> | undefined> {
  let start = 0
  const slices = new ReadableStream<string>({
    async pull(controller) {
      await new Promise((resolve) => setTimeout(resolve))
      if (start >= text.length || signal.aborted) controller.close()
      else controller.enqueue(text.slice(start, (start += MIB / 4)))
    },
  })
  const packed = slices.pipeThrough(new TextEncoderStream()).pipeThrough(new CompressionStream('gzip'))
  const bytes = await new Response(packed).arrayBuffer()
  return signal.aborted ? undefined : new Uint8Array(bytes)
}

export async function unpack(packed: Uint8Array<ArrayBuffer>): Promise<string> {
  const bytes = new Response(packed).body!.pipeThrough(new DecompressionStream('gzip'))
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(await new Response(bytes).arrayBuffer())
}
