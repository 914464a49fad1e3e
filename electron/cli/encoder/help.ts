import { CHARSETS } from '../../../shared/codecs/tables/charsets'
import { STEP_GROUPS, type StepKind } from '../../../shared/codecs/tables/steps'
import { DIGEST_FLAGS, flagsOf, type Direction } from './arguments'

const row = (name: string, text: string): string => `  ${name.padEnd(18)}${text}`

export function helpFor(direction: Direction, introduction: string): string {
  const isEncoding = direction === 'encode'
  const describe = ({ id, summary, styles }: StepKind): string => {
    const choices = styles && isEncoding ? ` (styles: ${styles.map((style) => style.id).join(', ')})` : ''
    return row(id, summary + choices)
  }
  const groups = STEP_GROUPS.filter(({ isOneWay }) => isEncoding || !isOneWay)
  const flags = [...flagsOf(direction), ...(isEncoding ? DIGEST_FLAGS : [])]
  const charsets = CHARSETS.map(({ id }) => id).join(' ')
  return [
    introduction,
    `FORMAT may be several steps, which run from left to right: ${isEncoding ? 'gzip,base64,url' : 'url,base64,gzip'}.`,
    '',
    'Options:',
    ...flags.map(({ name, value = '', help }) => row(`--${name} ${value}`, help)),
    row('-o, --output OUT', 'Write this file, whole or not at all; it may be the input'),
    ...groups.flatMap(({ title, kinds }) => ['', `${title}:`, ...kinds.map(describe)]),
    '',
    'Charsets, or any of their WHATWG labels:',
    ...charsets.match(/\S.{0,90}(?= |$)/g)!.map((line) => `  ${line}`),
  ].join('\n')
}
