import { expect, test, vi } from 'vitest'
import { calculationOf, scopeAfter, shown } from './session'

vi.stubEnv('TZ', 'UTC')

// prettier-ignore
test.each([
  ['0x20 ^ 0x01', '33', '32'], ['0xff^2', '65025', '253'], ['0644', '644', '420'], ['0777 & ~022', '777', '493'], ['8.4×10²³ / 2.1×10²³', '4', '4e46'],
  ['1/2.5*10^-3', '0.0004', '400'], ['4 J/kg·K * 2 kg', '8 J/K', '8 J·K'], ['15% $80', '12', '15'], ['15% 80', '15', '12'], ['1000L * 60', '60000 L', '60000'],
  ['24L * 60 * 60', '86400', '86400 L'], ['2 J/K * 27 °C', '54 J', '600.3 J'], ['300 K - 290 K to °C', '-263.15 °C', '10 °C'], ['6/2(1+2)', '9', '1'],
  ['200 + 5% * 2', '200.1', '220'], ['50% * 3 + 10%', '1.6', '1.65'], ['0.5 + 10% * 20%', '0.52', '0.51'], ['120K / 12', '10 K', '10000'], ['1.5B / 3', '500000000', '0.5 bytes'], ['512M to MB', '512 MB', '536.870912 MB'], ['64 kb to B', '8000 B', '64000 B'],
  ['500 ML to L', '500000000 L', '0.5 L'], ['1000 to kbit', '8 kbit', '1 kbit'], ['1/50 Hz', '0.02 Hz', '0.02 s'], ['max(1,000, 2)', '2', '1000'], ['sum(100 200)', '300', '100200'],
  ['100 200 300', '100200300', '600'], ['420 to rwx', 'r---w----', 'rw-r--r--'], ['77f', '77', '77 °F'], ['1:30 to s', '5400 s', '90 s'], ['6 am - 10 pm', '-16 h', '8 h'],
  ['2026-1-5', '2026-01-05', '2020'], ['2024/4/2', '253', '2024-04-02'], ['2024-07-01 09:00 PST to UTC', '2024-07-01T17:00:00Z', '2024-07-01T16:00:00Z'],
  ['sin(30)', '≈ -0.988031624092862', '0.5'], ['sin(pi/2)', '≈ 0.0274121335920443', '1', { angle: 'deg' }], ['max(1,5)', '1,5', '5', { decimalMark: 'comma' }],
  ['cos 2pi', '≈ -1.30736384451114', '1'], ['e^2pi', '≈ 23.2134043573634', '≈ 535.491655524765'], ['9^1/2', '4.5', '3'], ['-7 % 3', '2', '-1'], ['1 + 7 % -3', '-1', '2'],
  ['~0u', '-1', '4294967295'], ['~0ULL >> 1', '-1', '9223372036854775807'], ['12/25/2026 - 12/20/2026', '≈ -0.0000592300098716683', '5 d'],
  ['1.234', '1234', '1,234', { decimalMark: 'comma' }], ['2 h', '8', '2 hour', { scope: scopeAfter(['h = 4']) }],
])('%s is %s, and offers a line that is %s', (line, first, second, options) => {
  const { notes, alternatives } = calculationOf(line, options)
  expect(alternatives).toHaveLength(1)
  const [other] = alternatives
  expect(notes).toContain(other.note)
  expect([shown(line, options), shown(other.line, options)]).toEqual([first, second])
  expect(calculationOf(other.line, options).alternatives).toEqual([])
})

// prettier-ignore
test.each([
  '2^10', '5 ^ 3', '2^32 - 1 & 0xff', '0xf0 xor 0x0f', '0.5 + 007', '1/2*10^3', '5 m', '2 K', '5 L', '5L to ml', '300K to °C', '2 pm to nm', '3/4 in + 1/8 in', '10 m/s * s',
  '20 °C + 5 °C', '(30 °C - 20 °C) * 2 J/K', '4 + 20% * 4', '5% * 2 + 10%', '10%3', 'sin(1)', 'sin(30°)', 'Math.sin(90)', '$5 + $3', '$120K / 12', '5k * 12', '1 000 000', '1UL << 40',
  '2026-12-25 - 2026-12-20', '17:30 - 9:15 to h', '1h30m', '5 pm - 9 am', '17 // 5', '60 * 60 // seconds an hour', '1048576 to MiB', '0644 to rwx', 'np.sum([1,200,300])',
  '-7 mod 3', '-6 % 3', '-7 % -3', '2^10/8', 'e^(2pi)', 'cos(2)pi', '0xff & ~0xfu', '5 - 1u',
])('%s is clear', (line) => {
  const { result, notes } = calculationOf(line)
  expect([result.kind, notes]).toEqual(['value', []])
})

test('an error still offers the other meaning', () => {
  expect(['25.12.2026', '2026-13-10'].map((line) => calculationOf(line).alternatives[0].line)).toEqual([
    '2026-12-25',
    '2026 - 13 - 10',
  ])
})

test("a doubt in a function's body is said, but edits no line that calls it", () => {
  const { notes, alternatives } = calculationOf('heat(20 °C)', { scope: scopeAfter(['heat(T) = 2 J/K * T']) })
  expect([notes.length, alternatives]).toEqual([1, []])
})

test.each([
  ['mode(1,2,2)', "Unknown name 'mode'"],
  ['5 * time.Second', "'.Second' is a program's name"],
])('the error in %s is about the name', (line, message) => expect(shown(line)).toContain(message))

test('!! says how it was read', () => {
  expect([shown('3!!'), calculationOf('3!!').notes]).toEqual([
    '720',
    ['!! is read as the factorial of a factorial, not as a double factorial.'],
  ])
})
