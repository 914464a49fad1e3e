import type { Span } from '../model/place'
import { Spans } from '../model/spans'

type Sided = Span & { side?: { name: 'removed' | 'added' } }

/** What a document's values have taken. The two sides of a diff may each take the same stretch. */
export class TakenSpans {
  private readonly bySide = { removed: new Spans(), added: new Spans() }

  touch(span: Sided): boolean {
    const { removed, added } = this.bySide
    return span.side ? this.bySide[span.side.name].touch(span) : added.touch(span) || removed.touch(span)
  }

  add(span: Sided): void {
    for (const name of span.side ? [span.side.name] : (['removed', 'added'] as const)) this.bySide[name].add(span)
  }
}
