"""Judges the calculator's answers with mpmath. Reads JSON cases on standard input and prints one verdict for each."""
import json
import sys
from decimal import MAX_EMAX, MIN_EMIN, ROUND_HALF_UP, Context, Decimal

import mpmath
from mpmath import mp, mpf


class NoValue(Exception):
    pass


class BeyondMpmath(Exception):
    """Too slow for mpmath, or it would lose every digit alike at both precisions."""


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
        if abs(x) > limit:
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


NAMES = {name: getattr(mpmath, name) for name in 'sqrt ln asin acos atan asinh acosh atanh floor ceil'.split()}
NAMES.update({name: tame(getattr(mpmath, name), 1e5) for name in 'exp sinh cosh gamma'.split()})
NAMES.update({name: tame(getattr(mpmath, name), 1e150) for name in 'sin cos tan'.split()})
NAMES.update(tanh=tame(mpmath.tanh, 200))
NAMES.update(n=mpf, abs=abs, max=max, min=min, power=power, atan2=atan2, log=mpmath.log10, divide=divide)
NAMES.update(log2=lambda x: mpmath.log(x, 2), cbrt=lambda x: mpmath.sign(x) * mpmath.cbrt(abs(x)))
NAMES = {name: real(function) for name, function in NAMES.items()}


def value_of(source, digits):
    mp.dps = digits
    try:
        return Decimal(mpmath.nstr(+eval(source, {**NAMES, 'pi': +mp.pi, 'e': +mp.e}), digits))
    except NoValue:
        return None


def rounded(value, digits):
    return Context(prec=digits, rounding=ROUND_HALF_UP, Emax=MAX_EMAX, Emin=MIN_EMIN).plus(value)


def judge(case):
    """mpmath has no error bounds, so its value counts only where two working precisions agree far past the digits."""
    digits, answer = case['digits'], case['answer']
    trusted = digits + 260
    try:
        first, truth = (value_of(case['python'], digits + extra) for extra in (600, 800))
    except (BeyondMpmath, OverflowError):
        return 'unsure'
    if first is None and truth is None:
        return 'right' if answer['kind'] == 'error' else 'should have no value'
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
