import { gzipSync } from 'node:zlib'

const base64 = (content) => Buffer.from(content).toString('base64')
const fill = (piece, size) => piece.repeat(Math.floor(size / piece.length))
const nest = (times, wrap, core) => Array.from({ length: times }).reduce(wrap, core)

/** Inputs that must end at a limit, each with the note that names it. */
export const AT_THE_LIMITS = {
  'compression bomb': {
    // Members of a gzip file follow one another, so this inflates to 4 GiB.
    make: () => base64(Buffer.concat(new Array(256).fill(gzipSync(Buffer.alloc(2 ** 24))))),
    note: /256 MiB inflated/,
  },
  '1,000 layers of URL encoding': { make: () => nest(1000, encodeURIComponent, 'a b/c'), note: /16 layers/ },
  '40 layers of Base64': { make: () => nest(40, base64, 'core'), note: /16 layers/ },
  '1,000 layers of gzip': { make: () => base64(nest(1000, (inner) => gzipSync(inner), 'core')), note: /16 layers/ },
  'deeply nested JSON': { make: () => '['.repeat(1e6) + ']'.repeat(1e6), note: /500 levels/ },
  'deeply nested XML': { make: () => '<a>'.repeat(1e5) + '</a>'.repeat(1e5), note: /500 levels/ },
  'deeply nested YAML': { make: () => `a: 1\nb:\n${'- '.repeat(1e5)}c`, note: /500 levels/ },
  'YAML aliases': {
    make: () => nest(30, (text, _, i) => `${text}a${i + 1}: &a${i + 1} [${fill(`*a${i},`, 60)}]\n`, 'a0: &a0 lol\n'),
    note: /aliases are not expanded/,
  },
  '20,000 values': { make: () => fill(`${base64('one of many')}\n`, 20_000 * 17), note: /10,000 findings/ },
}
