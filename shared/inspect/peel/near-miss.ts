import { decode } from '../../codecs/convert'
import { note } from '../model/notes'
import { tidyCharacters } from '../tidy/characters'
import { textCost } from './evidence/text-cost'
import type { Finding } from '../model/finding'
import { titleOfStep } from './layers'
import { countMatches } from './layers/escapes'
import { readsAsWords } from './layers/radix'
import { read, searchAt, type SearchContext } from './search'
import { unwrap } from './unwrap'

const FORMATS = [
  { step: 'hex', foreign: /[^0-9a-f\r\n]/gi, block: 2 },
  { step: 'base32', foreign: /[^A-Z2-7=\r\n]/g, block: 8 },
  { step: 'base64', foreign: /[^\w+/=\r\n-]/g, block: 4 },
] as const
const TIDY_FORMS = { hex: ['hex'], base64: ['base64', 'base64url'] } as const
const MOST_FOREIGN = 3
const SAMPLE = 4096
const MARGIN = 8
/** Fewer digits cannot pass the margin. */
const SHORTEST_BEGINNING = 4

/** Padded to a whole block, and like no word. */
function hasShapeOfBase64(text: string): boolean {
  const isPadded = text.length >= 8 && text.length % 4 === 0 && /^[^=]+={1,2}$/.test(text)
  return isPadded && /[A-Z]/.test(text) && textCost(text.slice(0, SAMPLE)) > 5.5 * Math.min(text.length, SAMPLE)
}

/** For a text that was meant as an encoding and is damaged: where and why it does not decode. */
export function explainNearMiss(
  copied: string,
  holdsValues: boolean,
  context: SearchContext,
): Pick<Finding, 'notes' | 'fault'> | undefined {
  const { text } = unwrap(copied)
  // Values with separators between them are not one damaged value.
  if (/[ \t]/.test(text) || (holdsValues && /[.,:;|&\n]|=[^=]/.test(text))) return undefined
  // What copying added is no damage.
  if (holdsValues && (text.includes('@') || tidyCharacters(copied))) return undefined
  for (const { step, foreign, block } of FORMATS) {
    const sample = text.slice(0, SAMPLE)
    if (countMatches(sample, foreign, MOST_FOREIGN + 1) > MOST_FOREIGN) continue
    if (step !== 'base32' && TIDY_FORMS[step].some((form) => context.platform.decodeTidy(form, text))) return undefined
    const [sound = ''] = sample.replace(/\s/g, '').split(foreign, 1)
    const beginning = sound.slice(0, sound.length - (sound.length % block))
    const mayBeginWell = beginning.length >= SHORTEST_BEGINNING && !(step === 'base64' && readsAsWords(beginning))
    if (!mayBeginWell && !(step === 'base64' && text.endsWith('='))) continue
    const decoded = decode(step, copied)
    if (decoded.ok || (text !== copied && decode(step, text).ok)) return undefined
    const beginsWell = read(beginning, searchAt(context, context.depth, MARGIN)).peeled[0]?.step.startsWith(step)
    if (beginsWell || (step === 'base64' && hasShapeOfBase64(text))) {
      const { message, at } = decoded.error
      const notes = [note('fault', `This looks like ${titleOfStep(step)}, but it does not decode. ${message}`)]
      return { notes, fault: at && { from: at.start, to: at.end } }
    }
  }
  return undefined
}
