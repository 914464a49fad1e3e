import { inspect } from 'node:util'

// Bytes as tools print them. Each takes a Buffer.

const hex = (number, digits = 2) => number.toString(16).padStart(digits, '0')
const octal = (number, digits = 3) => number.toString(8).padStart(digits, '0')
const isPrintable = (byte) => byte >= 32 && byte < 127
const characters = (row) => row.map((byte) => (isPrintable(byte) ? String.fromCharCode(byte) : '.')).join('')
const hexes = (row, between = ' ') => row.map((byte) => hex(byte)).join(between)
const chunks = (items, size) =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, i) => [...items.slice(i * size, (i + 1) * size)])
const groups = (row, size, between = ' ') =>
  chunks(row, size)
    .map((group) => hexes(group, size > 4 ? ' ' : ''))
    .join(between)
const rows = (bytes, write, width = 16) => chunks(bytes, width).map((row, i) => write(row, i * width))

/** hexdump and od write one `*` for rows that repeat the one before, and end with the length. */
function squeezed(bytes, writeOffset, writeRow) {
  const all = chunks(bytes, 16)
  const repeats = (i) => i > 0 && String(all[i]) === String(all[i - 1])
  const lines = all.flatMap((row, i) => (!repeats(i) ? writeOffset(i * 16) + writeRow(row) : repeats(i - 1) ? [] : '*'))
  return [...lines, writeOffset(bytes.length)].join('\n')
}

const xxd = (bytes, width, group, casing = (text) => text) =>
  rows(
    bytes,
    (row, at) =>
      `${hex(at, 8)}: ${casing(groups(row, group)).padEnd(width * 2 + width / group - 1)}  ${characters(row)}`,
    width,
  ).join('\n')

const canonical = (row) => `  ${groups(row, 8, '  ').padEnd(48)}  |${characters(row)}|`
const words = (row) => chunks(row, 2).map(([low, high = 0]) => high * 256 + low)
const C_ESCAPES = { 7: '\\a', 8: '\\b', 9: '\\t', 10: '\\n', 11: '\\v', 12: '\\f', 13: '\\r' }

const escaped = (bytes, named, other) =>
  [...bytes].map((byte) => named[byte] ?? (isPrintable(byte) ? String.fromCharCode(byte) : other(byte))).join('')

function pythonBytes(bytes) {
  const quote = bytes.includes("'") && !bytes.includes('"') ? '"' : "'"
  const named = { 9: '\\t', 10: '\\n', 13: '\\r', 92: '\\\\', [quote.charCodeAt(0)]: `\\${quote}` }
  return `b${quote}${escaped(bytes, named, (byte) => `\\x${hex(byte)}`)}${quote}`
}

const cRows = (bytes, width, indent) =>
  rows(bytes, (row) => indent + row.map((byte) => `0x${hex(byte)}`).join(', '), width).join(',\n')
const signed = (bytes) => [...new Int8Array(bytes)]

export const DUMPS = {
  xxd: (bytes) => xxd(bytes, 16, 2),
  'xxd -g1': (bytes) => xxd(bytes, 16, 1),
  'xxd -u -g4': (bytes) => xxd(bytes, 16, 4, (text) => text.toUpperCase()),
  'xxd -c8': (bytes) => xxd(bytes, 8, 2),
  'xxd -p': (bytes) => rows(bytes, (row) => hexes(row, ''), 30).join('\n'),
  'hexdump -C': (bytes) => squeezed(bytes, (at) => hex(at, 8), canonical),
  hexdump: (bytes) =>
    squeezed(
      bytes,
      (at) => hex(at, 7),
      (row) =>
        words(row)
          .map((word) => ` ${hex(word, 4)}`)
          .join('')
          .padEnd(40),
    ),
  od: (bytes) =>
    squeezed(
      bytes,
      (at) => octal(at, 7),
      (row) =>
        words(row)
          .map((word) => ` ${octal(word, 6)}`)
          .join(''),
    ),
  'od -tx1': (bytes) =>
    squeezed(
      bytes,
      (at) => octal(at, 7),
      (row) => ` ${hexes(row)}`,
    ),
  'od -Ax -tx1z': (bytes) =>
    squeezed(
      bytes,
      (at) => hex(at, 6),
      (row) => ` ${hexes(row).padEnd(47)}  >${characters(row)}<`,
    ),
  'od -c': (bytes) =>
    squeezed(
      bytes,
      (at) => octal(at, 7),
      (row) => row.map((byte) => escaped([byte], { 0: '\\0', ...C_ESCAPES }, octal).padStart(4)).join(''),
    ),
  'od -v -An -tx1': (bytes) => rows(bytes, (row) => ` ${hexes(row)}`).join('\n'),
  Wireshark: (bytes) =>
    rows(bytes, (row, at) => `${hex(at, 4)}   ${hexes(row).padEnd(47)}   ${characters(row)}`).join('\n'),
  'Wireshark without text': (bytes) => rows(bytes, (row, at) => `${hex(at, 4)}   ${hexes(row)}`).join('\n'),
  'Wireshark stream': (bytes) =>
    rows(bytes, (row, at) => {
      const text = chunks(row, 8).map(characters).join(' ')
      return `${hex(at, 8).toUpperCase()}  ${groups(row, 8, '  ').padEnd(48)}   ${text}`
    }).join('\n'),
  'tcpdump -X': (bytes) =>
    rows(
      bytes,
      (row, at) => `\t0x${hex(at, 4)}:  ${groups(row, 2).padEnd(39)}  ${characters(row).replaceAll(' ', '.')}`,
    ).join('\n'),
  "Go's hex.Dump": (bytes) => rows(bytes, (row, at) => hex(at, 8) + canonical(row)).join('\n'),
}

/** Node leaves out what follows this many bytes of a Buffer. */
const NODE_BUFFER_BYTES = 50

/** Each gives undefined for bytes that it would not print whole, or would print as plain text. */
export const LISTS = {
  'xxd -i': (bytes) =>
    `unsigned char saved_bin[] = {\n${cRows(bytes, 12, '  ')}\n};\nunsigned int saved_bin_len = ${bytes.length};`,
  'C string': (bytes) => `"${[...bytes].map((byte) => `\\x${hex(byte)}`).join('')}"`,
  'Go %v': (bytes) => `[${bytes.join(' ')}]`,
  'Go %#v': (bytes) => `[]byte{${[...bytes].map((byte) => `0x${hex(byte, 1)}`).join(', ')}}`,
  'Go source': (bytes) => `var saved = []byte{\n${cRows(bytes, 16, '\t')},\n}`,
  "Java's Arrays.toString": (bytes) => `[${signed(bytes).join(', ')}]`,
  'Java source': (bytes) =>
    `byte[] saved = new byte[] { ${[...bytes].map((byte) => `${byte > 127 ? '(byte) ' : ''}0x${hex(byte).toUpperCase()}`).join(', ')} };`,
  'Python bytes': pythonBytes,
  'Python bytearray': (bytes) => `bytearray(${pythonBytes(bytes)})`,
  'Python list': (bytes) => `[${bytes.join(', ')}]`,
  'Node Buffer': (bytes) => (bytes.length <= NODE_BUFFER_BYTES ? `<Buffer ${hexes([...bytes])}>` : undefined),
  'Node Buffer in JSON': (bytes) => JSON.stringify(bytes),
  'Node Uint8Array': (bytes) => inspect(new Uint8Array(bytes), { maxArrayLength: null }),
  '.NET BitConverter': (bytes) => hexes([...bytes], '-').toUpperCase(),
  bytea: (bytes) => `\\x${bytes.toString('hex')}`,
  'bytea in SQL': (bytes) => `INSERT INTO public.files VALUES (7, '\\x${bytes.toString('hex')}');`,
  'bytea in psql': (bytes) =>
    `-[ RECORD 1 ]${'-'.repeat(bytes.length * 2)}\nid   | 7\nbody | \\x${bytes.toString('hex')}`,
  'bytea, escape format': (bytes) =>
    bytes.every(isPrintable) ? undefined : escaped(bytes, { 92: '\\\\' }, (byte) => `\\${octal(byte)}`),
}

/** A path that is not ASCII, as `git status` and `git diff --stat` show it. */
export const gitPath = (path) =>
  `"${escaped(Buffer.from(path), { ...C_ESCAPES, 34: '\\"', 92: '\\\\' }, (byte) => `\\${octal(byte)}`)}"`
