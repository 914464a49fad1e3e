/** 30° and 5 km: only the angle signs sit against their number. */
export const unitSuffix = (unit: string | undefined): string =>
  !unit ? '' : /^[°'"′″]$/.test(unit) ? unit : ` ${unit}`
