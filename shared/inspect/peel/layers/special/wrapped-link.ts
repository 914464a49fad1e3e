import { failed, succeeded } from '../../../../base/outcome'
import { factsOf } from '../../../describe/identity'
import { ofText } from '../../writing/text'
import type { Layer } from '../layer'
import { WRAPPERS, type Wrapper } from './link-wrappers'

const ADDRESS = /^https?:\/\/([\w.-]{1,253})(?::\d{1,5})?(?=[/?])/i
const TARGET = /^(?:[a-z][a-z\d+.-]{1,20}:\/\/|mailto:|www\.)\S/i
const LONGEST = 16_384
const PROOF = 40

/** The wrapper of an address, and the stretch that holds the link. */
function locate(text: string): { wrapper: Wrapper; start: number; end: number } | undefined {
  const origin = text.length <= LONGEST ? ADDRESS.exec(text) : null
  if (!origin) return undefined
  const [host, offset] = [origin[1]!.toLowerCase(), origin[0].length]
  for (const wrapper of WRAPPERS) {
    const span = wrapper.host.test(host) ? wrapper.link.exec(text.slice(offset))?.indices?.[1] : undefined
    if (span) return /\s/.test(text) ? undefined : { wrapper, start: offset + span[0], end: offset + span[1] }
  }
  return undefined
}

/** An address that only leads on to another, as mail filters and search engines make them. */
export const wrappedLink: Layer = {
  steps: { 'wrapped-link': 'Wrapped link' },
  propose(text) {
    const found = locate(text)
    const link = found?.wrapper.coding.read(text.slice(found.start, found.end))
    if (!found || !link || !TARGET.test(link) || /\p{Cc}/u.test(link)) return []
    const facts = factsOf({ 'Wrapped by': found.wrapper.name })
    return [{ step: 'wrapped-link', content: link, bits: 0, proof: PROOF, describe: () => ({ facts }) }]
  },
  wrap: ofText((link, { source }, { breakSignature }) => {
    const { wrapper, start, end } = locate(source)!
    const { name, coding, isSigned } = wrapper
    if (!coding.write) return failed(`Nibble does not write this form of ${name}’s links.`)
    if (!TARGET.test(link)) return failed('The new value has to be an address.')
    if (isSigned) breakSignature(`${name} signs its links, and may refuse this one.`)
    return succeeded(source.slice(0, start) + coding.write(link, source.slice(start, end)) + source.slice(end))
  }),
}
