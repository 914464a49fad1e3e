import fc from 'fast-check'

// Each expression is written twice: for the calculator, and for judge.py.
const number = (text) => ({ line: `(${text})`, python: `n('${text}')` })
const call = (name, ...args) => ({
  line: `${name}(${args.map((arg) => arg.line).join(', ')})`,
  python: `${name}(${args.map((arg) => arg.python).join(', ')})`,
})
const PYTHON_CALLS = { '/': 'divide', '^': 'power' }
const op = (a, sign, b) => ({
  line: `(${a.line} ${sign} ${b.line})`,
  python: sign in PYTHON_CALLS ? call(PYTHON_CALLS[sign], a, b).python : `(${a.python} ${sign} ${b.python})`,
})
const [pi, e] = ['pi', 'e'].map((name) => ({ line: name, python: name }))
const [one, two] = [number('1'), number('2')]

const integer = (min, max) => fc.noBias(fc.integer({ min, max }))
const scientific = (min, max) => fc.tuple(integer(1, 99), integer(min, max)).map(([m, n]) => number(`${m}e${n}`))
const tiny = scientific(-90, -8)
const huge = scientific(8, 90)
const decimal = fc.tuple(integer(-3000, 9999), integer(-4, -2)).map(([m, n]) => number(`${m || 1}e${n}`))
const leaf = fc.oneof(decimal, decimal, integer(2, 60).map(number), fc.constantFrom(pi, e))

const SMOOTH =
  'sqrt cbrt exp ln log log2 sin cos tan cot sec csc asin acos atan sinh cosh tanh asinh acosh atanh gamma factorial'.split(
    ' ',
  )
const smooth = fc.constantFrom(...SMOOTH)
const sign = fc.constantFrom('+', '-')

function tree(depth) {
  if (depth === 0) return leaf
  const child = tree(depth - 1)
  return fc.oneof(
    { weight: 1, arbitrary: leaf },
    { weight: 5, arbitrary: fc.tuple(child, fc.constantFrom(...'+-*/'), child).map((parts) => op(...parts)) },
    { weight: 5, arbitrary: fc.tuple(smooth, child).map((parts) => call(...parts)) },
    { weight: 1, arbitrary: fc.tuple(child, leaf).map(([a, b]) => op(call('abs', a), '^', b)) },
    { weight: 1, arbitrary: fc.tuple(child, integer(-5, 6)).map(([a, n]) => op(a, '^', number(n))) },
    { weight: 1, arbitrary: fc.tuple(fc.constantFrom('max', 'min', 'atan2'), child, child).map((p) => call(...p)) },
  )
}

const nudged = (x, direction, by) => op(x, direction, by)
const quarterTurns = integer(-9, 9).map((k) => op(op(number(k), '*', pi), '/', two))

const whole = (min, max) => integer(min, max).map(number)
const small = integer(-999, 999).map((m) => number(`${m}e-3`))
const positive = fc.oneof(
  integer(1, 9999).map((m) => number(`${m}e-2`)),
  fc.constantFrom(pi, e),
)
const halves = integer(-99, 99).map((m) => number(`${m}.5`))
const list = (item) => fc.array(item, { minLength: 2, maxLength: 6 })

/** For the functions that do not take any one number. */
const ARGUMENTS = Object.entries({
  'asin acos atanh': fc.tuple(small),
  root: fc.tuple(leaf, whole(2, 7)),
  'pow log': fc.tuple(positive, positive),
  'atan2 mod': fc.tuple(decimal, leaf),
  round: fc.oneof(fc.tuple(halves), fc.tuple(leaf, whole(-1, 6))),
  'min max sum avg median stdev variance pstdev pvariance product hypot count': list(leaf),
  geomean: list(positive),
  'gcd lcm': list(whole(-360, 360)),
  'ncr npr': fc.tuple(whole(20, 90), whole(0, 25)),
  'popcount bitlength isqrt': fc.tuple(whole(0, 2 ** 31 - 1)),
})

export function callOf(name) {
  const [, args = fc.tuple(leaf)] = ARGUMENTS.find(([names]) => names.split(' ').includes(name)) ?? []
  return args.map((parts) => call(name, ...parts))
}

export const FAMILIES = {
  'everyday trees': tree(3),
  cancellation: fc.oneof(
    fc.tuple(smooth, tree(1), sign, tiny).map(([f, x, s, h]) => op(call(f, nudged(x, s, h)), '-', call(f, x))),
    fc
      .tuple(fc.constantFrom('sin', 'tan', 'sinh', 'tanh', 'asin', 'atan', 'asinh', 'atanh'), tiny)
      .map(([f, h]) => op(call(f, h), '-', h)),
    fc.tuple(fc.constantFrom('cos', 'cosh', 'exp'), tiny).map(([f, h]) => op(one, '-', call(f, h))),
    fc.tuple(huge, leaf).map(([n, x]) => op(call('sqrt', op(op(n, '*', n), '+', x)), '-', n)),
    fc.tuple(huge, decimal).map(([n, x]) => op(op(one, '+', op(x, '/', n)), '^', n)),
  ),
  'huge and tiny arguments': fc
    .tuple(smooth, fc.oneof(tiny, huge), leaf)
    .map(([f, size, x]) => ({ ...call(f, op(size, '*', x)), isOneCall: true })),
  'domain edges': fc.oneof(
    fc.tuple(smooth, integer(-1, 1), sign, tiny).map(([f, edge, s, h]) => call(f, nudged(number(edge), s, h))),
    fc
      .tuple(fc.constantFrom('sin', 'cos', 'tan'), quarterTurns, sign, tiny)
      .map(([f, x, s, h]) => call(f, nudged(x, s, h))),
    fc.tuple(integer(-30, 2), sign, tiny).map(([pole, s, h]) => call('gamma', nudged(number(pole), s, h))),
    fc
      .tuple(fc.constantFrom('floor', 'ceil'), integer(-9, 9), sign, tiny)
      .map(([f, k, s, h]) => call(f, nudged(number(k), s, call('sin', h)))),
  ),
  'exact forms': fc
    .tuple(
      fc.array(
        fc.oneof(
          integer(2, 50).map((n) => call('sqrt', number(n))),
          integer(2, 50).map((n) => call('cbrt', number(n))),
          fc.tuple(fc.constantFrom('ln', 'log', 'log2'), integer(2, 100)).map(([f, n]) => call(f, number(n))),
          fc
            .tuple(fc.constantFrom('sin', 'cos'), integer(-200, 200))
            .map(([f, k]) => call(f, op(op(number(2 * k + 1), '*', pi), '/', number(60)))),
          integer(-9, 9).map((k) => call('gamma', number(`${k}.5`))),
          leaf,
        ),
        { minLength: 4, maxLength: 4 },
      ),
      fc.array(fc.constantFrom(...'+-*/'), { minLength: 3, maxLength: 3 }),
      fc.constantFrom('sqrt', 'ln', 'exp', 'abs', 'atan', 'cbrt'),
    )
    .map(([[a, b, c, d], [p, q, r], f]) => op(call(f, op(a, p, b)), q, op(c, r, d))),
}
