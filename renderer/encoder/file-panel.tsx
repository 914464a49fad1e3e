import type { VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import type { PickedFile } from '../../shared/bridge'
import { MAX_TEXT_BYTES, MIB } from '../../shared/base/limits'
import { bridge } from '../ui/bridge'
import { fileSize } from '../ui/wording'
import { convertToFile, showInPane } from './files'
import { focusInput } from './input'
import { fileJob, type FileJob } from './result'
import { isEncoding } from './steps'

export function FileProgress({ file, verb, done = 0 }: FileJob): VNode {
  const cancel = useRef<HTMLButtonElement>(null)
  useLayoutEffect(() => {
    // Hashing starts by itself, perhaps while the user types.
    if (verb === 'Converting') cancel.current?.focus()
    const button = cancel.current
    return () => void (document.activeElement === button && focusInput())
  }, [])
  return (
    <div class="well encoder-panel">
      <p>
        {verb} {file.name}: {fileSize(done)} of {fileSize(file.size)}
      </p>
      <progress aria-label="Progress" value={done} max={Math.max(file.size, 1)} />
      <button ref={cancel} class="button" onClick={() => void bridge.cancelFile()}>
        Cancel
      </button>
    </div>
  )
}

/** For a file that has not been read into the pane. */
export function FileChoices({ file }: { file: PickedFile }): VNode {
  const fits = file.size <= MAX_TEXT_BYTES
  return (
    <div class="well encoder-panel">
      <p class="quiet">
        {fits ? 'A large file is best converted' : `The pane holds ${MAX_TEXT_BYTES / MIB} MiB, so this is converted`}{' '}
        straight to another file.
      </p>
      <div class="encoder-row">
        <button class="button primary" disabled={Boolean(fileJob.value)} onClick={() => void convertToFile(file)}>
          {isEncoding.value ? 'Encode' : 'Decode'} to file…
        </button>
        {fits && (
          <button class="button" onClick={() => void showInPane(file)}>
            Show it here
          </button>
        )}
      </div>
    </div>
  )
}
