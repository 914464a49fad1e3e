import { afterEach, describe, expect, test, vi } from 'vitest'
import { calculationOf, resultOf, shown } from '../session'

afterEach(() => vi.restoreAllMocks())

const gives = (rows, options) => test.each(rows)('%j is %s', (line, text) => expect(shown(line, options)).toBe(text))

describe('pasted code', () => {
  // prettier-ignore
  gives([
    ['math.log(8, 2)', '3'], ['np.log(np.e)', '1'], ['Math.round(-2.5)', '-2'], ['np.round(2.5)', '2'], ['Math.Round(3.5)', '4'], ['math.fmod(-7, 3)', '-1'], ['np.var([1, 3])', '1'],
    ['std::pow(2, 8)', '256'], ['Math.SQRT2 ** 2', '2'], ['UINT16_MAX + INT8_MIN', '65407'], ['pow(2, 10, 1000)', '24'], ['0xDEADBEEFULL >> 16', '57005'], ['10n ** 20n', `1${'0'.repeat(20)}`],
    ['255u8 + 1_000_u32', '1255'], ['100L + 1', '101'], ['0.5f + .25f', '0.75'], ['2.0d + 1', '3'], ["0xFF'FF", '65535'], ['7.5 // 2', '3'], ['7 div 2', '3'], ['100 // 0x10', '6'],
    ['100 // 7 times 2', '28'], ['1000 * 60 * 5 // 5 minutes', '300000'], ['2 // a b\n+ 3', '5'], ['let y = 2 ** 8; // bytes', '256'], ['#define SIZE (4 * 1024)', '4096'], ['print(2+2)', '4'],
    ['255 -> hex', '0xff'], [['n = 7', '100 // n'], '14'],
  ])
  gives([['Math.sin(Math.PI / 2) + sin(90)', '2']], { angle: 'deg' })
})

describe('as people write', () => {
  // prettier-ignore
  gives([
    ['5K + 300', '5300'], ['€2.5m + 500k€', '3000000'], ['$3bn / 12', '250000000'], ['1/2 million', '500000'], ['10k km to m', '10000000 m'], ['5 USD + 3 dollars', '8'],
    ['-1 1/2', '-1.5'], ['5 ft 3 1/2 in to in', '63.5 in'], ['2 cups / 1/4 cup', '8'], ['1/50 Hz to ms', '20 ms'], ['6ft2 to in', '74 in'], ['5 feet and 3 inches to in', '63 in'],
    ['10 divided by 4 plus 1', '3.5'], ['2 to the power of 10', '1024'], ['square root of 144', '12'], ['what is 5 squared?', '25'], ['45 is what % of 60', '75%'], ['2 * ³√27', '6'], ['2³√4', '16'],
    ['12345 to 3 sf', '≈ 12300'], ['0.00012 to 3 sf', '0.000120'], ['-1.005 to 2 dp', '≈ -1.01'], ['1 mi to km to 2 dp', '≈ 1.61 km'], ['(pi to 2 dp) * 2', '6.28'],
    ['512 kb to mb', '0.512 mb'], ['2.4 ghz to MHz', '2400 MHz'], ['300 k to °C', '26.85 °C'], ['12v * 2a', '24 W'], ['512Mi + 1Gi', '1536 MiB'], ['-90 min to h min', '-1 h 30 min'],
    ['12 V / 2 A', '6 Ω'], ['2 A * 3 h', '6 Ah'], ['1 F * 5 V to C', '5 C'], ['10 kΩ * 100 µF', '1 s'], ['1 pt to cup', '2 cup'], ['60 rpm to °/s', '360 °/s'], ['5 L/100km to km/L', '20 km/L'],
    ["5'10'' to in", '70 in'], ['1000 min to h, min', '16 h 40 min'], ['stefan boltzmann to 10 sf', '≈ 5.670374419e-8 W/(m²·K⁴)'],
    ['60 km/h h', '60 km'], ['gas constant to J/(mol K)', '8.31446261815324 J/(mol K)'], ['elementary charge * 1 V to eV', '1 eV'],
  ])

  test.each(['$5 to EUR', '100 usd in eur', '10 dollars to euros', '$5 to €', '$5 + €3', '5 GBP - 3 USD'])(
    '%s says that there are no rates',
    (line) => expect(resultOf(line).message).toContain('offline and has no exchange rates'),
  )

  test('a unit in another case is named', () =>
    expect(calculationOf('77f to c').notes).toEqual(['Read f as °F, c as °C.']))
})

describe("a user's name hides a built-in one", () => {
  // prettier-ignore
  gives([
    [['median(x) = 2x', 'median(4)'], '8'], [['hex(x) = x + 1', 'hex(4)'], '5'], [['now = 3', 'today = 4', 'now + today'], '7'], [['planck = 2', 'planck^2'], '4'], [['k = 3', '5k'], '15'],
    [['times = 3', '2 times'], '6'], [['count = 3', 'count(2 + 1)'], '9'], [['pm = 2', '5 pm'], '10'], [['f = 2', '1.5f'], '3'], [['V = 2', '3 V'], '6'], [['may = 2', '3 may'], '6'],
    [['usd = 2', '5 usd'], '10'], [['million = 2', '3 million'], '6'], [['speed = 2', 'speed of light / speed'], '149896229 m/s'], [['k = 7', 'sum(k=1, 3, k) + k'], '13'],
    [['F(x) = 1', 'f(x) = 2', 'F(0) - f(0)'], '-1'], [['g(x, X) = x - X', 'g(5, 3)'], '2'],
  ])

  test('and a spelling between two twins is refused', () =>
    expect(shown(['ab = 1', 'AB = 2', 'Ab'])).toContain("could be 'ab' or 'AB'"))
})

describe('lists and ranges', () => {
  // prettier-ignore
  gives([
    ['12 7 30', '49'], ['100\n200', '300'], ['1 000\n2 500', '3500'], ['sum(1,234.50; 2,000)', '3234.5'], ['avg(1 000 2 000)', '1500'], ['max(12 -7)', '5'], ['variance(1 m, 300 cm)', '2 m²'],
    ['sum(n=1, 3, sum(m=1, n, m))', '10'], ['sum(k=1..100, k)', '5050'], ['sum(k=1, 0, k)', '0'], ['sum(k=1, 1000, 1/k^2)', '≈ 1.64393456668156'], ['sum(k=1, 500, sqrt(k))', '≈ 7464.53424205171'],
    ['factor(-12)', '-1 × 2^2 × 3'], ['factor(2^64 + 1)', '274177 × 67280421310721'], ['factor(3215031751)', '151 × 751 × 28351'], ['factor(1031^2 * 1033)', '1031^2 × 1033'],
  ])

  test('a sum shows its mean and count', () => {
    expect(resultOf('sum(2; 2; 5)').forms.map(({ label, text }) => `${label} ${text}`)).toEqual(['mean 3', 'count 3'])
  })

  test.each([
    ['sum(k=1, 10^8, k)', 'shorter range'],
    ['product(k=1, 10^100, k)', 'shorter range'],
    ['factor((2^89 - 1) * (2^107 - 1))', 'too large to find'],
  ])('%s ends at the time limit', (line, advice) => {
    let now = 0
    vi.spyOn(Date, 'now').mockImplementation(() => (now += 1))
    expect(resultOf(line).message).toMatch(new RegExp(`limit of 5 seconds.*${advice}`))
  })
})
