"""Judges the calculator's answers with mpmath. Reads JSON cases on standard input and prints one verdict for each."""
import json
import math
import sys
from decimal import MAX_EMAX, MIN_EMIN, ROUND_HALF_UP, Context, Decimal

import mpmath
from mpmath import mp, mpf


class NoValue(Exception):
    pass


class BeyondMpmath(Exception):
    """Too slow for mpmath, or it would lose every digit alike at both precisions."""


class OutOfRange(Exception):
    """Beyond the calculator's limit on a result's size."""


LARGEST_MAGNITUDE = 1e9 * math.log2(10)


def real(function):
    def checked(*args):
        try:
            value = function(*args)
        except (ZeroDivisionError, ValueError):
            raise NoValue
        if isinstance(value, mpmath.mpc) or not mpmath.isfinite(value):
            raise NoValue
        return value
    return checked


def tame(function, limit):
    def checked(x):
        if abs(x) > limit and not CASE['is_one_call']:
            raise BeyondMpmath
        return function(x)
    return checked


def power(x, y):
    if abs(y) > 1e130 or (x and abs(y * mpmath.log(abs(x))) > 1e6):
        raise BeyondMpmath
    return x ** y


def divide(a, b):
    if 0 < abs(b) < mpf(10) ** (20 - mp.dps):  # What is left of a 0, such as tan(pi).
        raise BeyondMpmath
    return a / b


def atan2(y, x):
    if x == y == 0:
        raise NoValue
    return mpmath.atan2(y, x)


def sine_and_cosine(x):
    """Whole quarter turns come out exactly, so that a pole in degrees is one."""
    quarter = {'deg': 90, 'grad': 100}.get(CASE['angle'])
    if quarter is None:
        return mpmath.sin(x), mpmath.cos(x)
    return mpmath.sinpi(x / (2 * quarter)), mpmath.cospi(x / (2 * quarter))


def of_angle(compute):
    return tame(lambda x: compute(*sine_and_cosine(x)), 1e150)


def giving_angle(function):
    return lambda *args: function(*args) / {'rad': 1, 'deg': mp.pi / 180, 'grad': mp.pi / 200}[CASE['angle']]


def root(x, degree):
    return -mpmath.root(-x, int(degree)) if x < 0 and degree % 2 else mpmath.root(x, int(degree))


def whole_part(x):
    """A decimal such as 0.1 is not exact in binary, so a quotient that should be whole may fall just short."""
    return mpmath.floor(x + mpf(10) ** (20 - mp.dps))


def round_away(x, places=0):
    return mpmath.sign(x) * whole_part(abs(x) * 10 ** places + 0.5) / mpf(10) ** places


def mean(*values):
    return mpmath.fsum(values) / len(values)


def median(*values):
    return mean(*sorted(values)[(len(values) - 1) // 2:len(values) // 2 + 1])


def variance(spare):
    return lambda *values: mpmath.fsum((x - mean(*values)) ** 2 for x in values) / (len(values) - spare)


def of_integers(function):
    return lambda *args: mpf(function(*map(int, args)))


CASE = {'angle': 'rad', 'is_one_call': False}
NAMES = {name: getattr(mpmath, name) for name in 'sqrt ln asinh acosh atanh floor ceil sign log1p degrees radians'.split()}
NAMES.update({name: tame(getattr(mpmath, name), 1e5) for name in 'exp expm1 sinh cosh gamma factorial'.split()})
NAMES.update({name: giving_angle(getattr(mpmath, name)) for name in 'asin acos atan'.split()})
NAMES.update(sin=of_angle(lambda s, c: s), cos=of_angle(lambda s, c: c), tan=of_angle(divide))
NAMES.update(cot=of_angle(lambda s, c: divide(c, s)), sec=of_angle(lambda s, c: divide(1, c)), csc=of_angle(lambda s, c: divide(1, s)))
NAMES.update(tanh=tame(mpmath.tanh, 200), atan2=giving_angle(atan2), exp2=lambda x: power(mpf(2), x))
NAMES.update(n=mpf, abs=abs, max=max, min=min, power=power, pow=power, divide=divide, root=root, cbrt=lambda x: root(x, 3))
NAMES.update(log=lambda x, base=10: mpmath.log(x, base), log10=mpmath.log10, log2=lambda x: mpmath.log(x, 2))
NAMES.update(round=round_away, trunc=lambda x: mpf(int(x)), mod=lambda a, b: a - b * whole_part(divide(a, b)))
NAMES.update(sum=lambda *v: mpmath.fsum(v), product=lambda *v: mpmath.fprod(v), count=lambda *v: mpf(len(v)), avg=mean, median=median)
NAMES.update(variance=variance(1), pvariance=variance(0), hypot=lambda *v: mpmath.norm(v))
NAMES.update(stdev=lambda *v: mpmath.sqrt(variance(1)(*v)), pstdev=lambda *v: mpmath.sqrt(variance(0)(*v)))
NAMES.update(geomean=lambda *v: mpmath.root(mpmath.fprod(v), len(v)))
INTEGRAL = dict(gcd=math.gcd, lcm=math.lcm, ncr=math.comb, npr=math.perm, isqrt=math.isqrt, bitlength=int.bit_length)
NAMES.update({name: of_integers(function) for name, function in INTEGRAL.items()})
NAMES.update(popcount=of_integers(lambda n: bin(n).count('1')))
NAMES = {name: real(function) for name, function in NAMES.items()}

# Running into a limit, or failing to decide, shows nothing about a function's domain.
GAVE_UP = ('limit', 'Cannot decide', 'too ')


def value_of(source, digits):
    mp.dps = digits
    try:
        value = +eval(source, {**NAMES, 'pi': +mp.pi, 'e': +mp.e})
    except NoValue:
        return None
    if value and abs(mpmath.mag(value)) > LARGEST_MAGNITUDE:
        raise OutOfRange
    return Decimal(mpmath.nstr(value, digits))


def rounded(value, digits):
    return Context(prec=digits, rounding=ROUND_HALF_UP, Emax=MAX_EMAX, Emin=MIN_EMIN).plus(value)


def judge(case):
    """mpmath has no error bounds, so its value counts only where two working precisions agree far past the digits."""
    digits, answer = case['digits'], case['answer']
    CASE.update(angle=case.get('angle', 'rad'), is_one_call=case.get('isOneCall', False))
    trusted = digits + 260
    try:
        first, truth = (value_of(case['python'], digits + extra) for extra in (600, 800))
    except (BeyondMpmath, OverflowError):
        return 'unsure'
    except OutOfRange:
        return 'right' if answer['kind'] == 'error' and 'seconds' not in answer['message'] else 'should be refused for its size'
    if first is None and truth is None:
        if answer['kind'] != 'error':
            return 'should have no value'
        return f"gave up: {answer['message']}" if any(sign in answer['message'] for sign in GAVE_UP) else 'right'
    if first is None or truth is None or rounded(first, trusted) != rounded(truth, trusted):
        return 'unsure'
    if answer['kind'] == 'error':
        return f"refused: {answer['message']}"
    value, truth = Decimal(answer['value']), rounded(truth, trusted)
    if answer['exact']:
        is_right = rounded(value, trusted) == truth
    else:
        is_right = value == rounded(truth, digits + (answer.get('undecided') == 'rounding'))
    return 'right' if is_right else f'should be {rounded(truth, digits + 5)}'


json.dump([judge(case) for case in json.load(sys.stdin)], sys.stdout)
