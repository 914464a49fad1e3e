import type { Layer } from '../layer'
import { mojibake } from './mojibake'
import { paseto } from './paseto'
import { percentU } from './percent-u'
import { punycode } from './punycode'
import { sdJwt } from './sd-jwt'
import { wrappedLink } from './wrapped-link'

/** Layers that the Encoder has no format for. */
export const SPECIAL_LAYERS: Layer[] = [punycode, percentU, mojibake, wrappedLink, paseto, sdJwt]
