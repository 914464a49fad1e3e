import type { Span } from '../model/place'

/** Stretches of a text that do not overlap. */
export class Spans {
  private readonly sorted: Span[] = []

  /** The index of the first that ends after this position. */
  private firstAfter(position: number): number {
    let [low, high] = [0, this.sorted.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (this.sorted[middle]!.end > position) high = middle
      else low = middle + 1
    }
    return low
  }

  touch({ start, end }: Span): boolean {
    return this.sorted.length > 0 && (this.sorted[this.firstAfter(start)]?.start ?? Infinity) < end
  }

  add({ start, end }: Span): void {
    if (!this.touch({ start, end })) this.sorted.splice(this.firstAfter(start), 0, { start, end })
  }
}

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
