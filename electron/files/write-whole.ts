import { basename } from 'node:path'
import { failed, messageOf, succeeded, type Outcome } from '../../shared/base/outcome'
import { fs } from './fs'
import { openFileSink } from './sink'

/** The same name each time, so that what a kill left behind is cleared by the next write. */
function freshPartial(target: string): string {
  const partial = `${target}.nibble-part`
  fs.rmSync(partial, { force: true })
  return partial
}

/** Replaces a file whole or not at all, and gives its name. */
export async function writeWhole(path: string, bytes: Uint8Array): Promise<Outcome<string>> {
  let sink
  try {
    sink = await openFileSink(path, basename(path), freshPartial)
    await sink.write(bytes)
    await sink.commit()
    return succeeded(basename(path))
  } catch (error) {
    await sink?.discard()
    return failed(messageOf(error))
  }
}
