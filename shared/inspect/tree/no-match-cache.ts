import type { Value } from '../find/document'

const MOST_VALUES = 1024
const LONGEST_VALUE = 256

/** The values of one document that held nothing. Names and addresses recur, and need reading only once. */
export class NoMatchCache {
  private readonly byText = new Map<string, { value: Value; hadPrecedent: boolean }>()

  /** A key in `encodedKeys` lowers the margin, so a value is read again once its key is there. */
  constructor(private readonly encodedKeys: ReadonlySet<string | undefined>) {}

  add(value: Value): void {
    if (value.declared || value.wrapped || value.text.length > LONGEST_VALUE) return
    if (this.byText.size === MOST_VALUES) this.byText.clear()
    this.byText.set(value.text, { value, hadPrecedent: this.encodedKeys.has(value.key) })
  }

  has({ text, key, isLoose, declared, rivals }: Value): boolean {
    const known = declared || text.length > LONGEST_VALUE ? undefined : this.byText.get(text)
    if (!known || known.value.key !== key || known.value.isLoose !== isLoose) return false
    const isSameRival = (rival: Value, index: number): boolean => rival.text === known.value.rivals?.[index]?.text
    return known.hadPrecedent === this.encodedKeys.has(key) && (rivals?.every(isSameRival) ?? true)
  }
}
