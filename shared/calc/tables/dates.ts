const ISO_MOMENT =
  /^\s*(?:19|2\d)\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(?:Z| UTC| ?[+-]\d\d:?\d\d)?)?\s*$/
const LONGEST = 60

/** Whether a copied text is just a date or a moment, which the Calculator can take further. */
export const isLoneDate = (text: string): boolean => text.length <= LONGEST && ISO_MOMENT.test(text)
