import { isEveryday, isEverydayHan } from '../../../codecs/charsets/common-characters'

/** Characters that keep company. */
export interface Script {
  ranges: [first: number, last: number][]
  /** The cost of one character. */
  bits: number
  /** The commonest characters and their cost, where the difference matters. */
  frequent?: [characters: string, bits: number]
  /** The part of a large script that is in daily use, and its cost. */
  everyday?: [test: (character: string) => boolean, bits: number]
  isLatin?: boolean
  /** Used beside any script. */
  isShared?: boolean
}

const FREQUENT_HAN =
  '的一是不了在人有我他这个们中来上大为和国地到以说时要就出会可也你对生能而子那得于着下自之年过发后作里用道行所然家种事成方多经么去法学如都同现当没动面起看定天分还进好小部其些主样理心本前开但因只从想实日者意无力与长把机十第公此已工使情明性知全三又关点正业外将两高间由问很最重并物手应向头文体美相见被利什二等产或新己制身果加月话合回特代内信表化给世位次度门任常先海通教原东声提立及比员解水名真论处走义各入口认条平系气题活更别打女变四总何电数安少报才结反受目太量再感建务做接必场件计管期市直资命山金指许统区保至形社便空决治展科司五基书非则听白界达光放强即像难且权思完设式色路记南品住告类求据程北边张该交规万取格望觉术领共确传师观清今切让识候带导运改收根联持组每车服快办议元证近失转令准布始存未台单具字流备连调商算质集价需消请功户密码错误测试订登录谢' +
  '京語時間後前見東長電話気議會個們這來為說國對過'
const FREQUENT_HANGUL =
  '이다는의에을를하가고지한로기서은사도리자어대인수시정일나아해그있적으게부들전상보구제니주라장과것스만요내여면습합마소우성원화동문경오신비계조용연무세중공위않없되었할안저미러거유회개관학생입했록확료완감녕트드'

// prettier-ignore
const SCRIPTS: Script[] = [
  { ranges: [[0xc0, 0xd6], [0xd8, 0xf6], [0xf8, 0x17f], [0x1a0, 0x1b0], [0x218, 0x21b], [0x1ea0, 0x1ef9]], bits: 11.5, frequent: ['éèêàáâãäçíñóöúüßåøłšžčěřıąęşğ', 8], isLatin: true },
  { ranges: [[0x386, 0x3ce]], bits: 8, frequent: ['αοετινσηρπκυμλςάέίό', 4.6] },
  { ranges: [[0x400, 0x45f], [0x490, 0x491]], bits: 8.5, frequent: ['оеаинтсрвлкмдпуяызьбгчйі', 4.9] },
  { ranges: [[0x531, 0x587]], bits: 6.3 },
  { ranges: [[0x5d0, 0x5ea]], bits: 5 },
  { ranges: [[0x60c, 0x66d], [0x679, 0x6f9]], bits: 8, frequent: ['اليمونرتبةعدسفهكقأحجی', 4.7] },
  { ranges: [[0x900, 0x97f]], bits: 6.2 },
  { ranges: [[0x980, 0x9ff]], bits: 6.2 },
  { ranges: [[0xa00, 0xdff]], bits: 8 },
  { ranges: [[0xe01, 0xe5b]], bits: 6 },
  { ranges: [[0xe80, 0x109f]], bits: 8.5 },
  { ranges: [[0x10d0, 0x10ff]], bits: 5.5 },
  { ranges: [[0x1200, 0x137f]], bits: 8.5 },
  { ranges: [[0x1780, 0x17ff]], bits: 6.5 },
  {
    ranges: [[0x3041, 0x30ff], [0x4e00, 0x9fff]],
    bits: 18,
    frequent: [FREQUENT_HAN, 9.8],
    everyday: [isEverydayHan, 13.8],
  },
  {
    ranges: [[0xac00, 0xd7a3]],
    bits: 19,
    frequent: [FREQUENT_HANGUL, 7.6],
    everyday: [(character) => isEveryday(character, 'euc-kr'), 12.6],
  },
  { ranges: [[0xa0, 0xbf], [0xd7, 0xd7], [0x2010, 0x203a], [0x20ac, 0x20ac]], bits: 13, frequent: ['’“”–—…«»€£°\u00a0', 9.5], isShared: true },
  { ranges: [[0x3000, 0x301f], [0xff01, 0xff5e]], bits: 12, frequent: ['，。、：！？（）「」', 6.5], isShared: true },
  { ranges: [[0x300, 0x30c], [0x64b, 0x652], [0x200b, 0x200f], [0xfe0f, 0xfe0f], [0xfeff, 0xfeff]], bits: 11, isShared: true },
  { ranges: [[0x2100, 0x27bf]], bits: 16, isShared: true },
  { ranges: [[0x1f1e6, 0x1faff]], bits: 14, isShared: true },
]
const RARE: Script = { ranges: [], bits: 24, isShared: true }
const KANA_BITS = 7.3

/** Filled as characters are met. Every script with frequent characters lies in the first plane. */
const costs = new Float64Array(0x10000)

/** Each code point's place in `SCRIPTS`, counted from 1. */
const PLACES = new Uint8Array(0x20000)
for (const [index, { ranges }] of [...SCRIPTS.entries()].reverse()) {
  for (const [first, last] of ranges) PLACES.fill(index + 1, first, last + 1)
}

export const scriptOf = (point: number): Script => (PLACES[point] ? SCRIPTS[PLACES[point] - 1]! : RARE)

function lookUpCost(point: number, { bits, frequent, everyday }: Script): number {
  const character = String.fromCodePoint(point)
  if (point >= 0x3041 && point <= 0x30ff) return KANA_BITS
  if (frequent?.[0].includes(character)) return frequent[1]
  return everyday?.[0](character) ? everyday[1] : bits
}

/** The bits of a character beyond ASCII, once its script is known. */
export function characterCost(point: number, script: Script): number {
  if (!script.frequent) return script.bits
  return (costs[point] ||= lookUpCost(point, script))
}
