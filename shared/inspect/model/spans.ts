import type { Span } from './place'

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

  /** The one that holds this position. */
  around(position: number): Span | undefined {
    const span = this.sorted[this.firstAfter(position)]
    return span && span.start <= position ? span : undefined
  }

  add({ start, end }: Span): void {
    if (!this.touch({ start, end })) this.sorted.splice(this.firstAfter(start), 0, { start, end })
  }
}
