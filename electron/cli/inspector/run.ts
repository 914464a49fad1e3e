import { detectText } from '../../../shared/codecs/charsets/detect'
import { charsetLabel } from '../../../shared/codecs/tables/charsets'
import type { Finding } from '../../../shared/inspect/model/finding'
import { inspect } from '../../../shared/inspect/inspect'
import { note } from '../../../shared/inspect/model/notes'
import { toInspection } from '../../../shared/inspect/present/rows'
import { identifyBytes } from '../../../shared/inspect/describe/bytes'
import { nodePlatform } from '../../engine/inspector/platform'
import { printableJson } from './json'
import { report } from './report'

const ARITHMETIC = { angle: 'rad', decimalMark: 'point', digits: 15 } as const

/** The charset that a file was saved in is no layer: a plain text from Notepad is still plain. */
function inspectFile(bytes: Uint8Array, key: Uint8Array | undefined): Finding {
  const detected = identifyBytes(bytes, nodePlatform) ? undefined : detectText(bytes)
  if (!detected || (!detected.clear && detected.basis !== 'legacy')) return inspect(bytes, nodePlatform, { key })
  const finding = inspect(detected.text, nodePlatform, { key, arithmetic: ARITHMETIC })
  if (detected.charset !== 'utf-8') {
    finding.notes.unshift(
      note(
        detected.clear ? 'repair' : 'guess',
        `Read the input as ${charsetLabel(detected.charset)}${detected.clear ? '' : ', which is a guess'}.`,
      ),
    )
  }
  return finding
}

export function inspectToText(bytes: Uint8Array, key: Uint8Array | undefined, asJson: boolean): string {
  const finding = inspectFile(bytes, key)
  return asJson ? printableJson(finding) : report(toInspection(finding).rows)
}
