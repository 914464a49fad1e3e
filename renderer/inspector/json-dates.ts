import { Decoration, MatchDecorator, ViewPlugin, WidgetType, type EditorView, type ViewUpdate } from '@codemirror/view'
import { momentIn, momentText } from './moments'

class DateWidget extends WidgetType {
  constructor(readonly text: string) {
    super()
  }

  override eq(other: DateWidget): boolean {
    return other.text === this.text
  }

  /** The style sheet draws the text, so that it is never selected or copied with the JSON. */
  toDOM(): HTMLElement {
    const date = Object.assign(document.createElement('span'), { className: 'json-date' })
    date.dataset.date = this.text
    return date
  }
}

const matcher = new MatchDecorator({
  regexp: /"([^"\\]{1,80})" ?: ?("?)(\d{9,19}(?:\.\d{1,9})?)\2(?![\w.]),?/g,
  decorate(add, _from, to, [, name, , digits]) {
    const moment = momentIn(name!, digits!, Date.now())
    if (moment !== undefined) add(to, to, Decoration.widget({ widget: new DateWidget(momentText(moment)), side: 1 }))
  },
})

/** For a text field: the date beside each timestamp in the JSON that is in view. */
export const jsonDates = ViewPlugin.define(
  (view: EditorView) => ({
    dates: matcher.createDeco(view),
    update({ docChanged, viewportChanged }: ViewUpdate) {
      if (docChanged || viewportChanged) this.dates = matcher.createDeco(view)
    },
  }),
  { decorations: ({ dates }) => dates },
)
