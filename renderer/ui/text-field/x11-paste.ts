import { Prec } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import { isX11 } from '../app-state'
import { bridge } from '../bridge'
import { toast } from '../messages'

/** The paste event of a middle click does not say that it is for the primary selection. */
let isMiddleClick = false

const holdsNoText = (types: readonly string[]): boolean =>
  !types.includes('text/plain') || (types.includes('Files') && types.includes('text/uri-list'))

/**
 * On X11, Chromium never frees the text that `clipboardData` gives. So main reads it instead, and the field
 * gets a second paste event that carries it.
 */
export const x11Paste = Prec.highest([
  EditorView.domEventObservers({
    mouseup({ button }) {
      isMiddleClick = button === 1
      setTimeout(() => (isMiddleClick = false))
    },
    keydown: () => void (isMiddleClick = false),
  }),
  EditorView.domEventHandlers({
    paste(event, view) {
      if (!isX11 || !event.isTrusted || view.state.readOnly) return false
      if (holdsNoText(event.clipboardData?.types ?? [])) return false
      const read = bridge.readPaste(isMiddleClick ? 'selection' : 'clipboard')
      if (!read.ok) toast(read.message, 'error')
      else if (read.value) {
        const clipboardData = new DataTransfer()
        clipboardData.setData('text/plain', read.value)
        view.contentDOM.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
      }
      return true
    },
  }),
])
