const UNITS = ['kB', 'MB', 'GB', 'TB']

/** "1 byte", "1,024 characters". */
export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`

/** "60 bytes", "4.1 kB". */
export function fileSize(bytes: number): string {
  if (bytes < 1000) return counted(bytes, 'byte')
  let size = bytes / 1000
  let unit = 0
  for (; size >= 999.95 && unit < UNITS.length - 1; unit++) size /= 1000
  return `${size.toFixed(1)} ${UNITS[unit]}`
}
