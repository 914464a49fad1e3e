import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  completionStatus,
  moveCompletionSelection,
  selectedCompletion,
  startCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete'
import { keymap, tooltips, type Command } from '@codemirror/view'
import type { CatalogueItem } from '../../shared/calc/protocol'
import { withMark } from '../../shared/calc/tables/marks'
import { decimalMark } from '../ui/app-state'
import { loadCatalogue } from './catalogue'
import { scope } from './history'

type Word = CatalogueItem['words'][number]

const MOST_OPTIONS = 40
const SHORTEST_UNASKED = 2

const ZONE = /(?:America|Asia|Australia|Europe|Pacific)\/\w*/i

const ownWords = (): Word[] =>
  scope.value.map((binding) => ({
    text: binding.name,
    role: binding.kind,
    detail: binding.kind === 'variable' ? withMark(binding.preview, decimalMark.value) : binding.body,
  }))

const asOption = ({ text, role, detail }: Word): Completion => ({
  label: text,
  detail,
  apply: role === 'function' ? `${text}(` : text,
})

async function complete(context: CompletionContext): Promise<CompletionResult | null> {
  const { from = context.pos, text = '' } =
    context.matchBefore(ZONE) ?? context.matchBefore(/[\p{L}_][\p{L}\d_]*/u) ?? {}
  if (text.length < SHORTEST_UNASKED && !context.explicit) return null
  const known = (await loadCatalogue()).flatMap(({ items }) => items.flatMap(({ words }) => words))
  const matches = [...ownWords(), ...known].filter((word) => word.text.toLowerCase().startsWith(text.toLowerCase()))
  // A finished word needs no list in the way of Esc and ↑.
  if (
    !context.explicit &&
    (/^(to|in|as|of|per|mod|am|pm|dp|sf)$/i.test(text) || matches.some((word) => word.text === text))
  )
    return null
  const wantsUnit = /(\d|\bto|\bin)\s*$/i.test(context.state.sliceDoc(Math.max(0, from - 8), from))
  const rank = ({ role }: Word): number => Number((role === 'unit' || role === 'keyword') !== wantsUnit)
  return {
    from,
    filter: false,
    options: matches
      .sort((a, b) => rank(a) - rank(b))
      .slice(0, MOST_OPTIONS)
      .map(asOption),
  }
}

const whenOpen =
  (command: Command): Command =>
  (view) =>
    completionStatus(view.state) === 'active' && command(view)

const acceptFirst: Command = (view) => {
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view)
  return acceptCompletion(view)
}

/** Nothing is selected until an arrow key says so, which leaves Enter to keep the line. */
export const completion = [
  autocompletion({
    override: [complete],
    defaultKeymap: false,
    selectOnOpen: false,
    aboveCursor: true,
    icons: false,
    interactionDelay: 0,
    activateOnTypingDelay: 50,
  }),
  tooltips({ position: 'fixed' }),
  keymap.of([
    { key: 'Ctrl-Space', run: startCompletion },
    { key: 'Tab', run: whenOpen(acceptFirst) },
    { key: 'Enter', run: whenOpen(acceptCompletion) },
    { key: 'Escape', run: whenOpen(closeCompletion) },
    { key: 'ArrowUp', run: whenOpen(moveCompletionSelection(false)) },
    { key: 'ArrowDown', run: whenOpen(moveCompletionSelection(true)) },
  ]),
]
