import { describe, expect, test } from 'vitest'
import { findUnit, spellingsIn } from '../../../../../shared/calc/units/lookup'
import { UNIT_KINDS } from '../../../../../shared/calc/units/table'
import { calculationOf, shown } from '../session'

const gives = (rows) => test.each(rows)('%s is %s', (line, text) => expect(shown(line)).toBe(text))

describe('each unit meets its definition exactly', () => {
  // prettier-ignore
  test.each([
    '1 in = 2.54 cm', '1 ft = 12 in', '1 yd = 3 ft', '1 mi = 5280 ft', '1000 thou = 1 in', '8 furlongs = 1 mi', '1 fathom = 6 ft', '10 Å = 1 nm', '1 micron = 1 µm',
    '1 ly = 299792458 m/s * 1 yr', '640 acres = 1 mi²', '1 ha = (100 m)²', '1 sqft = 144 in²', '1 L = 1 dm³', '1 cc = 1 mL', '1 gal = 231 in³', '1 gal = 4 qt', '1 qt = 2 pt',
    '1 pt = 2 cups', '1 cup = 8 fl oz', '1 floz = 2 tbsp', '1 tbsp = 3 tsp', '1 bbl = 42 gal', '1 impgal = 8 imppt', '1 lb = 7000 grains', '1 lb = 16 oz', '1 st = 14 lb',
    '1 ton = 2000 lb', '1 long ton = 2240 lb', '1 ozt = 480 gr', '5 ct = 1 g', '1 t = 1 Mg', '1 mcg = 1 ug', '1 wk = 168 h', '1 fortnight = 14 d', '4 yr = 1461 d', '12 mo = 1 yr',
    '1 century = 10 decades', '1 mph = 1 mi/h', '1 kph = 1 km/h', '1 kn = 1852 m/h', '1 rev = 360°', '1 rev = 400 grad', '1 rev = 2 * pi rad', '1° = 60 arcmin', '1 arcmin = 60 arcsec',
    '1 KB = 1000 B', '1 kB = 8 kb', '1 KiB = 1024 bytes', '1 TiB = 2^43 bit', '1 Mbps = 125 kB/s', '1 MBps = 8 Mbit/s', '2 nibbles = 1 B', '1 kgf = 1 kg * 9.80665 m/s²',
    '1 lbf = 1 lb * 9.80665 m/s²', '1 dyn = 1 g cm/s²', '1 erg = 1 dyn cm', '1 kWh = 3.6 MJ', '1 Cal = 1 kcal', '1 BTU/(1 lb °F) = 4.1868 J/(g K)', '1 hp = 550 ft lbf/s',
    '1 PS = 75 kgf m/s', '1 psi = 1 lbf/in²', '1 atm = 760 Torr', '1 mbar = 1 hPa', '1 mmHg = 13.5951 g/cm³ * 9.80665 m/s² * 1 mm', '1 inHg = 25.4 mmHg', '60 rpm = 1 Hz',
  ])('%s', (equation) => expect(shown(`(${equation.replace(' = ', ') / (')})`)).toBe('1'))

  test('no spelling belongs to two units', () => {
    for (const row of UNIT_KINDS.flatMap(({ units }) => units)) {
      for (const spelling of [...spellingsIn(row.symbols), ...spellingsIn(row.names)])
        expect(findUnit(spelling).row, spelling).toBe(row)
    }
  })
})

describe('as people write them', () => {
  // prettier-ignore
  gives([
    ['5 ft 3 in to cm', '160.02 cm'], [`5'3" in cm`, '160.02 cm'], ['-1 h 30 min to min', '-90 min'], [`30°15'36"`, '30.26°'],
    ['3 in in cm', '7.62 cm'], ['254 cm in in', '100 in'], ['3 in in in', '3 in'], ['2 in x 3 in', '6 in²'], ['1 in^2 to mm^2', '645.16 mm^2'],
    ['min(3 min, 120 s)', '2 min'], ['100 sq ft to square meters', '9.290304 square meters'], ['60 miles per hour to km/h', '96.56064 km/h'],
    ['5 Kilometers to Meters', '5000 Meters'], ['10^3 m to km', '1 km'], ['1/2 in to mm', '12.7 mm'], ['pi/2 rad to deg', '90 deg'], ['mi to km', '1.609344 km'],
    ['2 m2 to cm2', '20000 cm2'], ['1 m/s2 * 2 s', '2 m/s'], ['1h30min as min', '90 min'], ['5ft3in to in', '63 in'],
    ['asin(1) to °', '90°'], ['2 Hz to 1/min', '120 1/min'], ['(1 mi to km) * 2', '3.218688 km'], ['round(5.6 kg)', '6 kg'], ['100 min mod 1 h', '40 min'],
  ])
})

describe('products come out in the unit that is expected', () => {
  // prettier-ignore
  gives([
    ['100 km / 2 h', '50 km/h'], ['60 mph * 2 h', '120 mi'], ['2 kW * 3 h', '6 kWh'], ['100 kWh / 2 kW', '50 h'], ['2 GB / 100 Mbps', '160 s'], ['1 km / 1 m', '1000'],
    ['10 kg * 9.81 m/s^2', '98.1 N'], ['2 m * 50 cm', '1 m²'], ['sqrt(1 ha)', '100 m'], ['1/(50 Hz)', '0.02 s'], ['5 mg/kg * 70 kg', '350 mg'], ['6 L / 100 km', '0.06 L/km'],
  ])
})

describe('temperatures', () => {
  // prettier-ignore
  gives([
    ['-40 °C to °F', '-40 °F'], ['0 K to °F', '-459.67 °F'], ['100 C in F', '212 F'], ['100 degrees celsius to kelvin', '373.15 kelvin'], ['20℃ to K', '293.15 K'], ['491.67 °R to °C', '0 °C'],
    ['20 °C + 9 °F', '25 °C'], ['20 °C - 5 K to °F', '59 °F'], ['30 °C - 20 °C to °F', '18 °F'], ['86 °F - 20 °C', '18 °F'], ['300 K - 20 °C to °C', '6.85 °C'],
    ['(30 °C - 20 °C) + 50 °F', '68 °F'], ['avg(20 °C, 86 °F)', '25 °C'], ['9 J/°F to J/K', '16.2 J/K'], ['500 J / (100 J/K) to °C', '5 °C'],
  ])

  test('a difference says that it is one', () => {
    expect(calculationOf('30 °C - 20 °C').notes.join()).toContain('difference')
  })
})

test.each([
  ['1 m + 1 kg', 'm (length) and kg (mass)'],
  ['1 m + 1', 'a plain number'],
  ['5 kg 3 m', 'different things'],
  ['1 kW to kWh', 'kW (power) to kWh (energy)'],
  ['sin(1 m)', 'needs an angle'],
  ['ln(2 m)', 'plain number'],
  ['sqrt(4 m)', 'not a whole power'],
  ['2^(1 s)', 'plain number'],
  ['5 kg 3', 'unit of its own'],
  ['5ft3', 'unit of its own'],
  ['1 mw', 'Unknown name'],
])('%s is refused', (line, cause) => expect(shown(line)).toContain(cause))

test('a unit with several meanings says which is used', () => {
  expect(calculationOf('1 L to gal').notes.join()).toContain('US')
})
