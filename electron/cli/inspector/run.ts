import { inspect } from '../../../shared/inspect/inspect'
import type { Finding } from '../../../shared/inspect/model/finding'
import { toInspection } from '../../../shared/inspect/present/rows'
import { readInput } from '../../../shared/inspect/tidy/input'
import { nodePlatform } from '../../engine/inspector/platform'
import { printableJson } from './json'
import { report } from './report'

const ARITHMETIC = { angle: 'rad', decimalMark: 'point', digits: 15 } as const

export function inspectFile(bytes: Uint8Array, key?: Uint8Array, explains = false): Finding {
  const { content, notes } = readInput(bytes, nodePlatform)
  const finding = inspect(content, nodePlatform, { key, explains, arithmetic: ARITHMETIC })
  finding.notes.unshift(...notes)
  return finding
}

export function inspectToText(
  bytes: Uint8Array,
  key: Uint8Array | undefined,
  asJson: boolean,
  explains = false,
): string {
  const finding = inspectFile(bytes, key, explains)
  return asJson ? printableJson(finding) : report(toInspection(finding).rows)
}
