import { CHARSETS } from '../../../shared/codecs/tables/charsets'
import { FORMATS } from '../../../shared/codecs/tables/formats'
import { flagsOf, type Direction } from './arguments'

const row = (name: string, text: string): string => `  ${name.padEnd(18)}${text}`

export function helpFor(direction: Direction, introduction: string): string {
  const formats = FORMATS.map(({ id, summary, styles }) => {
    const choices = styles && direction === 'encode' ? ` (styles: ${styles.map((style) => style.id).join(', ')})` : ''
    return row(id, summary + choices)
  })
  const charsets = CHARSETS.map(({ id }) => id).join(' ')
  return [
    introduction,
    '',
    'Options:',
    ...flagsOf(direction).map(({ name, value = '', help }) => row(`--${name} ${value}`, help)),
    row('-o, --output OUT', 'Write this file, whole or not at all; it may be the input'),
    '',
    'Formats:',
    ...formats,
    '',
    'Charsets, or any of their WHATWG labels:',
    ...charsets.match(/\S.{0,90}(?= |$)/g)!.map((line) => `  ${line}`),
  ].join('\n')
}
