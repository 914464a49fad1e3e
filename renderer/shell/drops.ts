import { signal } from '@preact/signals'
import { bridge } from '../ui/bridge'
import { toast } from '../ui/messages'
import { openPane } from '../ui/pane'

export const isFileOver = signal(false)

const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false

async function open(file: File): Promise<void> {
  const adopted = await bridge.adoptDroppedFile(file)
  if (adopted.ok) openPane('encoder', { kind: 'file', file: adopted.value })
  else toast(adopted.message, 'error')
}

/** A file dropped anywhere opens in the Encoder. */
export function listenToDrops(): void {
  addEventListener('dragover', (event) => {
    isFileOver.value = holdsFiles(event)
    if (isFileOver.value) event.preventDefault()
  })
  addEventListener('dragleave', (event) => {
    if (!event.relatedTarget) isFileOver.value = false
  })
  addEventListener('drop', (event) => {
    isFileOver.value = false
    const [file, ...others] = event.dataTransfer?.files ?? []
    if (!file) return
    event.preventDefault()
    if (others.length > 0) toast(`One file at a time: opening ${file.name}.`)
    void open(file)
  })
}
