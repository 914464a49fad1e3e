import {
  closeSearchPanel,
  findNext,
  findPrevious,
  getSearchQuery,
  openSearchPanel,
  search,
  SearchQuery,
  setSearchQuery,
} from '@codemirror/search'
import { StateEffect } from '@codemirror/state'
import { EditorView, keymap, type Panel } from '@codemirror/view'

/** Counting stops here, so that a common letter in a large text costs no more than a rare one. */
const MOST_COUNTED = 1000

function countOf({ state }: EditorView): string {
  const query = getSearchQuery(state)
  if (!query.search) return ''
  const matches = query.getCursor(state)
  let [count, rank] = [0, 0]
  for (let next = matches.next(); !next.done && count < MOST_COUNTED; next = matches.next()) {
    count++
    if (next.value.from === state.selection.main.from) rank = count
  }
  if (count === MOST_COUNTED) return `${MOST_COUNTED.toLocaleString('en')} or more`
  return count === 0 ? 'No match' : rank > 0 ? `${rank} of ${count}` : `${count} found`
}

function button(face: string, ariaLabel: string, onclick: () => void): HTMLElement {
  return Object.assign(document.createElement('button'), { className: 'tab', textContent: face, ariaLabel, onclick })
}

function createPanel(view: EditorView): Panel {
  const input = Object.assign(document.createElement('input'), { ariaLabel: 'Find', placeholder: 'Find' })
  const count = Object.assign(document.createElement('span'), { className: 'quiet', role: 'status' })
  const dom = Object.assign(document.createElement('div'), { className: 'find-bar' })
  dom.append(
    input,
    count,
    button('↑', 'Previous match', () => findPrevious(view)),
    button('↓', 'Next match', () => findNext(view)),
    button('×', 'Close the search', () => closeSearchPanel(view)),
  )
  input.oninput = () => {
    const query = new SearchQuery({ search: input.value, literal: true })
    view.dispatch({ effects: setSearchQuery.of(query), selection: { anchor: view.state.selection.main.from } })
    if (input.value) findNext(view)
  }
  dom.onkeydown = (event) => {
    if (event.isComposing) return
    if (event.key === 'Escape') closeSearchPanel(view)
    else if (event.key === 'Enter' && event.target === input) (event.shiftKey ? findPrevious : findNext)(view)
    else return
    event.preventDefault()
  }
  input.value = getSearchQuery(view.state).search
  return { dom, top: true, update: () => (count.textContent = countOf(view)) }
}

const finding = [
  search({ createPanel, literal: true, scrollToMatch: (range) => EditorView.scrollIntoView(range, { y: 'center' }) }),
  keymap.of([{ key: 'Escape', run: closeSearchPanel }]),
]

/** Opens a search bar above the text, or goes back to the one that is open. */
export function openFind(view: EditorView): void {
  const findInput = (): HTMLInputElement | null => view.dom.querySelector('.find-bar input')
  if (!findInput()) {
    view.dispatch({ effects: StateEffect.appendConfig.of(finding) })
    openSearchPanel(view)
  }
  findInput()?.focus()
  findInput()?.select()
}
