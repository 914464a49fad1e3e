"""Prints lines about machine words with what struct, float.hex and stat make of them. Reads a seed and a count as JSON."""
import json
import math
import random
import stat
import struct
import sys
from decimal import Decimal
from fractions import Fraction

INTEGERS = dict(u8='B', i8='b', u16='H', i16='h', u32='I', i32='i', u64='Q', i64='q')
FLOATS = dict(float16='e', float32='f', float64='d')


def unpack(code, data):
    return struct.unpack('>' + code, data)[0]


def bits_of(code, value):
    try:
        return '0x' + struct.pack('>' + code, value).hex()
    except OverflowError:
        return bits_of(code, math.copysign(math.inf, value))


def cases():
    for name, code in INTEGERS.items():
        n = random.choice([1, -1]) * random.choice([random.getrandbits(random.randrange(1, 80)), 2 ** random.choice([7, 8, 15, 16, 31, 32, 63, 64])])
        data = n.to_bytes(16, 'big', signed=True)[-struct.calcsize(code):]
        yield f'{n} to {name}', str(unpack(code, data))
        yield f'{n} as {name} to hex', '0x' + data.hex()
        yield f'popcount({n} to u{8 * len(data)})', str(sum(bin(byte).count('1') for byte in data))
    for name, code in FLOATS.items():
        size = struct.calcsize(code)
        # Subnormals, the largest exponents, and anything.
        data = random.choice([b'\x00', b'\x7f', b'\xff', random.randbytes(1)]) + random.randbytes(size - 1)
        value = unpack(code, data)
        if not math.isfinite(value):
            yield f'0x{data.hex()} to {name}', 'NaN' if math.isnan(value) else '-Infinity' if value < 0 else 'Infinity'
            continue
        yield f'(0x{data.hex()} to {name}) == {Decimal(value)}', 'true'
        yield f'{value.hex()} to {name}', '0x' + data.hex()
        # A double is exact here, so struct rounds once too.
        near = value * random.choice([random.uniform(0.5, 4), 1e-3])
        if math.isfinite(near) and near:
            yield f'{Decimal(near)} to {name}', bits_of(code, near)
        above = unpack(code, (int.from_bytes(data, 'big') + 1).to_bytes(size, 'big'))
        if math.isfinite(above):
            tie = (Fraction(value) + Fraction(above)) / 2
            yield f'{tie} to {name}', bits_of(code, float(tie))
    decimal = f'{random.randrange(1, 10 ** 20)}e{random.randrange(-340, 300)}'
    yield f'{decimal} to float64', bits_of('d', float(decimal))
    x = random.random() * 2.0 ** random.randrange(-1050, 1000)
    digits, power = x.hex().split('p')
    yield f'{x!r} to hexfloat', digits.rstrip('0').rstrip('.') + 'p' + power
    mode = random.randrange(0o10000)
    letters = stat.filemode(stat.S_IFREG | mode)
    yield f'{mode:#o} to rwx', letters[1:]
    if set(letters) & set('rw'):
        yield f'{letters} to oct', f'{mode:#o}'
    n, base = random.getrandbits(70), random.randrange(3, 37)
    written = ''.join(random.choices('0123456789abcdefghijklmnopqrstuvwxyz'[1:base], k=9))
    yield f'{base}#{written}', str(int(written, base))
    yield f'{int(written, base)} to base {base}', {8: '0o', 16: '0x'}.get(base, '') + written
    for function in (hex, bin, oct):
        yield f'{function.__name__}({-n})', function(-n)


request = json.load(sys.stdin)
random.seed(request['seed'])
json.dump([case for _ in range(request['count']) for case in cases()], sys.stdout)
