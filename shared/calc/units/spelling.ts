import { everydaySpellings, findUnit, type Unit } from './lookup'
import { UNIT_KINDS } from './table'

/** Where several units differ only in case, these are the ones that people mean. */
// prettier-ignore
const LIKELIEST = 'b B KB MB GB TB PB KiB MiB GiB TiB PiB kbps Mbps Gbps Tbps kbit Mbit Gbit MHz MPa MJ MWh MeV mA mAh mV mm mi mg mL ms nm kn °C °F K'.split(' ')

let byLowerCase: Map<string, string[]> | undefined

function buildIndex(): Map<string, string[]> {
  const index = new Map<string, string[]>()
  for (const spelling of UNIT_KINDS.flatMap(({ units }) => units.flatMap(everydaySpellings))) {
    index.set(spelling.toLowerCase(), [...(index.get(spelling.toLowerCase()) ?? []), spelling])
  }
  for (const spelling of LIKELIEST) index.set(spelling.toLowerCase().replace('°', ''), [spelling])
  return index
}

/** The unit that a word is in another letter case, if only one is likely: GB for gb, but neither mW nor MW for mw. */
export function unitInOtherCase(word: string): Unit | undefined {
  const units = (byLowerCase ??= buildIndex()).get(word.toLowerCase())?.map((spelling) => findUnit(spelling)!) ?? []
  const [first] = units
  return units.every(({ row, prefix }) => row === first?.row && prefix?.name === first.prefix?.name) ? first : undefined
}
