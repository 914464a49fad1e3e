/** Powers of length, mass, time, temperature, angle, data, current and amount. Those left out are 0. */
export type Dimension = readonly number[]

export interface UnitRow {
  /** Matched exactly. */
  symbols: string
  /** A symbol that is another unit's too. It is this one's under a prefix, or where the rest of the line calls for it. */
  sharedSymbol?: string
  /** Matched in any letter case, with or without a plural s. `_` stands for a space. */
  names?: string
  /** In coherent SI units (and bits), exactly: a decimal, or one decimal over another. A leading π multiplies. */
  size: string
  prefixes?: 'si' | 'large' | 'data'
  /** Of a temperature scale: how many of its degrees its zero lies above absolute zero. */
  zero?: string
  /** What it is short for, so that mph × h can be miles. */
  parts?: [symbol: string, power: number][]
  /** A date moves by these on the calendar, and not by their length. */
  calendar?: 'days' | 'months'
  /** Said whenever it is used, where the name has several meanings. */
  note?: string
}

export interface UnitKind {
  name: string
  dimension: Dimension
  example: string
  units: UnitRow[]
}

const US_MEASURES = 'Gallons, quarts, pints, cups, spoons and fluid ounces are US measures.'
export const JULIAN_YEAR = 'A year is 365.25 days, and a month is a twelfth of that.'

// prettier-ignore
export const UNIT_KINDS: UnitKind[] = [
  { name: 'length', dimension: [1, 0, 0, 0, 0, 0], example: '5 ft 3 in to cm', units: [
    { symbols: 'm', names: 'metre meter', size: '1', prefixes: 'si' },
    { symbols: 'in " ″', names: 'inch inches', size: '0.0254' },
    { symbols: "ft ' ′", names: 'foot feet', size: '0.3048' },
    { symbols: 'yd', names: 'yard', size: '0.9144' },
    { symbols: 'mi', names: 'mile', size: '1609.344' },
    { symbols: 'nmi NM', names: 'nautical_mile', size: '1852' },
    { symbols: 'thou', size: '0.0000254' },
    { symbols: '', names: 'micron', size: '1e-6' },
    { symbols: 'Å', names: 'angstrom', size: '1e-10' },
    { symbols: '', names: 'furlong', size: '201.168' },
    { symbols: '', names: 'fathom', size: '1.8288' },
    { symbols: 'au AU', names: 'astronomical_unit', size: '149597870700' },
    { symbols: 'ly', names: 'light_year lightyear', size: '9460730472580800' },
    { symbols: 'px', names: 'pixel', size: '0.0254/96' },
    { symbols: '', sharedSymbol: 'pt', names: 'point', size: '0.0254/72' },
    { symbols: '', names: 'pica', size: '0.0254/6' },
    { symbols: 'rem', size: '0.0254/6' },
    { symbols: 'em', size: '0.0254/6', note: 'An em is taken as 16 px.' },
  ] },
  { name: 'area', dimension: [2, 0, 0, 0, 0, 0], example: '2 acres to m²', units: [
    { symbols: 'sqm', size: '1', parts: [['m', 2]] },
    { symbols: 'sqft', size: '0.09290304', parts: [['ft', 2]] },
    { symbols: 'ha', names: 'hectare', size: '10000' },
    { symbols: 'ac', names: 'acre', size: '4046.8564224' },
    { symbols: 'L/100km l/100km', size: '1e-8' },
  ] },
  { name: 'volume', dimension: [3, 0, 0, 0, 0, 0], example: '1 gal to L', units: [
    { symbols: 'cbm', size: '1', parts: [['m', 3]] },
    { symbols: 'L l', names: 'litre liter', size: '0.001', prefixes: 'si' },
    { symbols: 'cc', size: '1e-6', parts: [['cm', 3]] },
    { symbols: 'gal', names: 'gallon us_gallon', size: '0.003785411784', note: US_MEASURES },
    { symbols: 'qt', names: 'quart', size: '0.003785411784/4', note: US_MEASURES },
    { symbols: 'pt', names: 'pint', size: '0.003785411784/8', note: US_MEASURES },
    { symbols: '', names: 'cup', size: '0.003785411784/16', note: US_MEASURES },
    { symbols: 'floz fl_oz', names: 'fluid_ounce', size: '0.003785411784/128', note: US_MEASURES },
    { symbols: 'tbsp', names: 'tablespoon', size: '0.003785411784/256', note: US_MEASURES },
    { symbols: 'tsp', names: 'teaspoon', size: '0.003785411784/768', note: US_MEASURES },
    { symbols: 'impgal', names: 'imperial_gallon uk_gallon', size: '0.00454609' },
    { symbols: 'imppt', names: 'imperial_pint uk_pint', size: '0.00454609/8' },
    { symbols: 'bbl', names: 'barrel', size: '0.158987294928', note: 'A barrel is the oil barrel of 42 US gallons.' },
  ] },
  { name: 'mass', dimension: [0, 1, 0, 0, 0, 0], example: '150 lb to kg', units: [
    { symbols: 'kg kgs', names: 'kilo', size: '1' },
    { symbols: 'g', names: 'gram gramme', size: '0.001', prefixes: 'si' },
    { symbols: 'mcg', size: '1e-9' },
    { symbols: 't', names: 'tonne metric_ton', size: '1000' },
    { symbols: 'lb lbs', names: 'pound', size: '0.45359237' },
    { symbols: 'oz', names: 'ounce', size: '0.45359237/16' },
    { symbols: 'st', names: 'stone', size: '6.35029318' },
    { symbols: '', names: 'ton short_ton', size: '907.18474', note: 'A ton is the US ton of 2,000 lb. A tonne is 1,000 kg.' },
    { symbols: '', names: 'long_ton', size: '1016.0469088' },
    { symbols: 'ozt', names: 'troy_ounce', size: '0.0311034768' },
    { symbols: 'gr', names: 'grain', size: '0.00006479891', note: 'gr is the grain. A gram is g.' },
    { symbols: 'ct', names: 'carat', size: '0.0002' },
  ] },
  { name: 'time', dimension: [0, 0, 1, 0, 0, 0], example: '1 h 30 min to s', units: [
    { symbols: 's', names: 'second sec', size: '1', prefixes: 'si' },
    { symbols: '', names: 'msec milli', size: '1e-3' },
    { symbols: '', names: 'usec micro', size: '1e-6' },
    { symbols: '', names: 'nsec nano', size: '1e-9' },
    { symbols: 'min mins', names: 'minute', size: '60' },
    { symbols: 'h hr hrs', names: 'hour', size: '3600' },
    { symbols: 'd', names: 'day', size: '86400', calendar: 'days' },
    { symbols: 'wk wks', names: 'week', size: '604800', calendar: 'days' },
    { symbols: '', names: 'fortnight', size: '1209600', calendar: 'days' },
    { symbols: 'mo', names: 'month', size: '2629800', calendar: 'months', note: JULIAN_YEAR },
    { symbols: '', names: 'quarter', size: '7889400', calendar: 'months', note: JULIAN_YEAR },
    { symbols: 'yr yrs', names: 'year', size: '31557600', calendar: 'months', note: JULIAN_YEAR },
    { symbols: '', names: 'decade', size: '315576000', calendar: 'months', note: JULIAN_YEAR },
    { symbols: '', names: 'century centuries', size: '3155760000', calendar: 'months', note: JULIAN_YEAR },
  ] },
  { name: 'speed', dimension: [1, 0, -1, 0, 0, 0], example: '60 mph to km/h', units: [
    { symbols: 'mps', size: '1', parts: [['m', 1], ['s', -1]] },
    { symbols: 'kph kmh kmph', size: '1/3.6', parts: [['km', 1], ['h', -1]] },
    { symbols: 'mph', size: '0.44704', parts: [['mi', 1], ['h', -1]] },
    { symbols: 'kn kt', names: 'knot', size: '1852/3600', parts: [['nmi', 1], ['h', -1]] },
  ] },
  { name: 'temperature', dimension: [0, 0, 0, 1, 0, 0], example: '98.6 °F to °C', units: [
    { symbols: 'K °K', names: 'kelvin', size: '1', prefixes: 'si' },
    { symbols: '°C ℃ C degC °c deg_C', names: 'celsius centigrade degree_celsius degrees_celsius degrees_c', size: '1', zero: '273.15' },
    { symbols: '°F ℉ F degF °f deg_F', names: 'fahrenheit degree_fahrenheit degrees_fahrenheit degrees_f', size: '5/9', zero: '459.67' },
    { symbols: '°R degR', names: 'rankine', size: '5/9' },
  ] },
  { name: 'angle', dimension: [0, 0, 0, 0, 1, 0], example: '90° to rad', units: [
    { symbols: 'rad', names: 'radian', size: '1', prefixes: 'si' },
    { symbols: '° deg', names: 'degree', size: 'π1/180' },
    { symbols: 'grad gon', names: 'gradian', size: 'π1/200' },
    { symbols: 'arcmin', names: 'arcminute', size: 'π1/10800' },
    { symbols: 'arcsec', names: 'arcsecond', size: 'π1/648000' },
    { symbols: 'rev', names: 'turn revolution', size: 'π2' },
  ] },
  { name: 'data', dimension: [0, 0, 0, 0, 0, 1], example: '1 GiB to MB', units: [
    { symbols: 'bit b bits', names: 'bit', size: '1', prefixes: 'data' },
    { symbols: 'B', names: 'byte octet', size: '8', prefixes: 'data' },
    { symbols: '', names: 'nibble', size: '4' },
    { symbols: 'Ki', size: '8192', parts: [['KiB', 1]] },
    { symbols: 'Mi', size: '8388608', parts: [['MiB', 1]] },
    { symbols: 'Gi', size: '8589934592', parts: [['GiB', 1]] },
    { symbols: 'Ti', size: '8796093022208', parts: [['TiB', 1]] },
  ] },
  { name: 'data rate', dimension: [0, 0, -1, 0, 0, 1], example: '2 GB / 100 Mbps to min', units: [
    { symbols: 'bps', size: '1', prefixes: 'data', parts: [['bit', 1], ['s', -1]] },
    { symbols: 'Bps', size: '8', prefixes: 'data', parts: [['B', 1], ['s', -1]] },
  ] },
  { name: 'force', dimension: [1, 1, -2, 0, 0, 0], example: '100 lbf to N', units: [
    { symbols: 'N', names: 'newton', size: '1', prefixes: 'si' },
    { symbols: 'lbf', names: 'pound_force', size: '4.4482216152605' },
    { symbols: 'kgf', names: 'kilogram_force', size: '9.80665' },
    { symbols: 'dyn', names: 'dyne', size: '1e-5' },
  ] },
  { name: 'energy', dimension: [2, 1, -2, 0, 0, 0], example: '2 kW * 90 min to kWh', units: [
    { symbols: 'J', names: 'joule', size: '1', prefixes: 'si' },
    { symbols: 'Wh', names: 'watt_hour watthour', size: '3600', prefixes: 'si', parts: [['W', 1], ['h', 1]] },
    { symbols: 'cal', names: 'calorie', size: '4.184', prefixes: 'large', note: 'A calorie is 4.184 J. Food is labelled in kcal.' },
    { symbols: 'Cal', size: '4184' },
    { symbols: 'eV', names: 'electronvolt electron_volt', size: '1.602176634e-19', prefixes: 'si' },
    { symbols: 'BTU Btu btu', size: '1055.05585262' },
    { symbols: 'Nm', size: '1', parts: [['N', 1], ['m', 1]] },
    { symbols: '', names: 'erg', size: '1e-7' },
  ] },
  { name: 'power', dimension: [2, 1, -3, 0, 0, 0], example: '150 hp to kW', units: [
    { symbols: 'W', names: 'watt', size: '1', prefixes: 'si' },
    { symbols: 'VA', size: '1', prefixes: 'large' },
    { symbols: 'hp', names: 'horsepower', size: '745.69987158227022', note: 'hp is 550 ft·lbf/s. Metric horsepower is PS.' },
    { symbols: 'PS', size: '735.49875' },
  ] },
  { name: 'pressure', dimension: [-1, 1, -2, 0, 0, 0], example: '32 psi to bar', units: [
    { symbols: 'Pa', names: 'pascal', size: '1', prefixes: 'si' },
    { symbols: 'bar', names: 'bar', size: '100000', prefixes: 'si' },
    { symbols: 'atm', names: 'atmosphere', size: '101325' },
    { symbols: 'psi', size: '4.4482216152605/0.00064516' },
    { symbols: 'Torr', names: 'torr', size: '101325/760' },
    { symbols: 'mmHg', size: '133.322387415' },
    { symbols: 'inHg', size: '3386.388640341' },
  ] },
  { name: 'frequency', dimension: [0, 0, -1, 0, 0, 0], example: '1 / 60 Hz to ms', units: [
    { symbols: 'Hz', names: 'hertz', size: '1', prefixes: 'si' },
    { symbols: 'rpm bpm', size: '1/60' },
    { symbols: 'fps', size: '1', note: 'fps is frames a second. Feet a second are ft/s.' },
  ] },
  { name: 'fuel economy', dimension: [-2], example: '30 mpg to L/100km', units: [
    { symbols: 'kmpl', size: '1e6', parts: [['km', 1], ['L', -1]] },
    { symbols: 'mpg', size: '1609.344/0.003785411784', parts: [['mi', 1], ['gal', -1]], note: US_MEASURES },
  ] },
  { name: 'current', dimension: [0, 0, 0, 0, 0, 0, 1], example: '5 V / 250 ohm to mA', units: [
    { symbols: 'A', names: 'ampere amp', size: '1', prefixes: 'si' },
  ] },
  { name: 'voltage', dimension: [2, 1, -3, 0, 0, 0, -1], example: '12 V * 2 A', units: [
    { symbols: 'V', names: 'volt', size: '1', prefixes: 'si' },
  ] },
  { name: 'resistance', dimension: [2, 1, -3, 0, 0, 0, -2], example: '4.7 kΩ * 2 mA', units: [
    { symbols: 'Ω ohm ohms Ohm', names: 'ohm', size: '1', prefixes: 'si' },
  ] },
  { name: 'charge', dimension: [0, 0, 1, 0, 0, 0, 1], example: '3000 mAh * 3.7 V to Wh', units: [
    { symbols: '', sharedSymbol: 'C', names: 'coulomb', size: '1', prefixes: 'si' },
    { symbols: 'Ah', names: 'amp_hour', size: '3600', prefixes: 'si', parts: [['A', 1], ['h', 1]] },
  ] },
  { name: 'capacitance', dimension: [-2, -1, 4, 0, 0, 0, 2], example: '10 kΩ * 100 µF', units: [
    { symbols: '', sharedSymbol: 'F', names: 'farad', size: '1', prefixes: 'si' },
  ] },
  { name: 'inductance', dimension: [2, 1, -2, 0, 0, 0, -2], example: '10 mH / 5 Ω to ms', units: [
    { symbols: '', sharedSymbol: 'H', names: 'henry henries', size: '1', prefixes: 'si' },
  ] },
  { name: 'amount', dimension: [0, 0, 0, 0, 0, 0, 0, 1], example: '2 mol * avogadro', units: [
    { symbols: 'mol', names: 'mole', size: '1', prefixes: 'si' },
  ] },
]

export interface Prefix {
  symbols: string[]
  name: string
  base: bigint
  exponent: bigint
}

const prefixes = (base: bigint, exponents: Record<string, number>): Prefix[] =>
  Object.entries(exponents).map(([spellings, exponent]) => {
    const [name = '', ...symbols] = spellings.split(' ')
    return { name, symbols, base, exponent: BigInt(exponent) }
  })

// prettier-ignore
const LARGE = prefixes(10n, { 'kilo k': 3, 'mega M': 6, 'giga G': 9, 'tera T': 12, 'peta P': 15, 'exa E': 18, 'zetta Z': 21, 'yotta Y': 24 })
// prettier-ignore
const SMALL = prefixes(10n, { 'milli m': -3, 'centi c': -2, 'deci d': -1, 'deca da': 1, 'hecto h': 2, 'micro µ μ u': -6, 'nano n': -9, 'pico p': -12, 'femto f': -15, 'atto a': -18 })
// prettier-ignore
const BINARY = prefixes(1024n, { 'kibi Ki': 1, 'mebi Mi': 2, 'gibi Gi': 3, 'tebi Ti': 4, 'pebi Pi': 5, 'exbi Ei': 6, 'zebi Zi': 7, 'yobi Yi': 8 })

export const PREFIXES: Record<NonNullable<UnitRow['prefixes']>, Prefix[]> = {
  si: [...LARGE, ...SMALL],
  large: LARGE,
  data: [...LARGE, ...prefixes(10n, { 'kilo K': 3 }), ...BINARY],
}
