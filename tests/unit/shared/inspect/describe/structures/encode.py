"""Seeded values, written by encoders that are not ours. Prints one JSON object a line.

Usage: encode.py SEED COUNT. `json` is the tree as Nibble is to give it, with bytes in hex.
"""
import json
import random
import struct
import subprocess
import sys
import uuid

import cbor2
import msgpack
from google.protobuf import descriptor_pb2, descriptor_pool, message_factory

rng = random.Random(int(sys.argv[1]))
WORDS = """account amount basket border candle client colour damage engine folder ground island ledger meadow number
parcel pencil pocket ribbon saddle status street summer ticket tunnel valley wallet id ok to name type size""".split()
FOREIGN = ['Größe', 'mañana', 'привет мир', '東京都', 'café crème', 'tamam 👍']


def text():
    word = rng.choice(WORDS)
    return rng.choice([
        word,
        word,
        ' '.join(rng.sample(WORDS, rng.randint(2, 9))).capitalize() + '.',
        f'{word}@{rng.choice(WORDS)}.example',
        f'https://example.org/{word}/{rng.randrange(1000)}',
        str(uuid.UUID(int=rng.getrandbits(128), version=4)),
        rng.choice(FOREIGN),
    ])


def whole():
    return rng.getrandbits(rng.choice([1, 4, 7, 7, 14, 31, 41, 63, 64]))


def blob():
    return b'\xff' + rng.randbytes(rng.choice([7, 15, 19, 31]))


def value(depth):
    makers = [text, text, text, whole, whole, lambda: -(whole() >> 1) - 1, blob, lambda: rng.choice([True, False, None]),
              lambda: rng.randrange(1, 10**6) / 100 + 0.005]
    return container(depth + 1) if depth < 3 and rng.random() < 0.2 else rng.choice(makers)()


def container(depth=0):
    count = rng.randint(1 if depth else 2, 6)
    if rng.random() < 0.25:
        return [value(depth) for _ in range(count)]
    keys = rng.sample(WORDS, count) if rng.random() < 0.85 else range(1, count + 1)
    return {key: value(depth) for key in keys}


Type = descriptor_pb2.FieldDescriptorProto
# Each gives a value, and what the wire shows of it without a schema.
SCALARS = {
    Type.TYPE_STRING: lambda: (text(),) * 2,
    Type.TYPE_BYTES: lambda: (blob(),) * 2,
    Type.TYPE_UINT64: lambda: (whole(),) * 2,
    Type.TYPE_INT64: lambda: (n := (whole() >> 1) * rng.choice([1, 1, -1]), n % 2**64),
    Type.TYPE_SINT32: lambda: (n := rng.randint(-500, 500), 2 * n if n >= 0 else -2 * n - 1),
    Type.TYPE_BOOL: lambda: (True, 1),
    Type.TYPE_FIXED64: lambda: (whole(),) * 2,
    Type.TYPE_DOUBLE: lambda: (n := rng.randrange(1, 10**6) / 100, struct.unpack('<Q', struct.pack('<d', n))[0]),
    Type.TYPE_FLOAT: lambda: (n := rng.randrange(1, 10**4) / 8, struct.unpack('<I', struct.pack('<f', n))[0]),
}


def schema(file, depth=0):
    message = file.message_type.add(name=f'M{len(file.message_type)}')
    number = 0
    for _ in range(rng.randint(1 if depth else 2, 6)):
        number += rng.choice([1, 1, 1, 1, 2, 3, 12])
        label = Type.LABEL_REPEATED if rng.random() < 0.15 else Type.LABEL_OPTIONAL
        field = message.field.add(name=f'f{number}', number=number, label=label)
        if depth < 3 and rng.random() < 0.2:
            field.type, field.type_name = Type.TYPE_MESSAGE, schema(file, depth + 1)
        else:
            field.type = rng.choice([*SCALARS, *[Type.TYPE_STRING] * 4, Type.TYPE_UINT64])
    return message.name


def fill(message):
    shown = {}
    for field in message.DESCRIPTOR.fields:
        held, is_list = getattr(message, field.name), field.label == Type.LABEL_REPEATED
        values = []
        for _ in range(rng.randint(2, 4) if is_list else 1):
            if field.type == Type.TYPE_MESSAGE:
                values.append(fill(held.add() if is_list else held))
                continue
            given, on_wire = SCALARS[field.type]()
            held.append(given) if is_list else setattr(message, field.name, given)
            values.append(on_wire)
        shown[field.number] = values if is_list else values[0]
    return shown


def protobuf():
    file, pool = descriptor_pb2.FileDescriptorProto(name='m.proto'), descriptor_pool.DescriptorPool()
    name = schema(file)
    pool.Add(file)
    message = message_factory.MessageFactory(pool).GetPrototype(pool.FindMessageTypeByName(name))()
    shown = fill(message)
    return message.SerializeToString(), shown


def grpc():
    messages = [protobuf() for _ in range(rng.choice([1, 1, 2]))]
    return b''.join(struct.pack('>BI', 0, len(data)) + data for data, _ in messages), [shown for _, shown in messages]


def dumped(dumps):
    data = container()
    return dumps(data), data


def compressed(*command):
    data = [container() for _ in range(rng.choice([1, 1, 3, 40]))]
    written = json.dumps(data, default=bytes.hex).encode()
    return subprocess.run(command, input=written, capture_output=True, check=True).stdout, data


KINDS = {
    'protobuf': protobuf,
    'grpc': grpc,
    'cbor': lambda: dumped(cbor2.dumps),
    'msgpack': lambda: dumped(msgpack.packb),
    'brotli': lambda: compressed('brotli', '-q', str(rng.randint(0, 11)), '-w', str(rng.choice([10, 16, 22, 24]))),
    'zstd': lambda: compressed('zstd', f'-{rng.randint(1, 12)}', rng.choice(['--check', '--no-check'])),
}

for kind, make in KINDS.items():
    for _ in range(int(sys.argv[2])):
        data, shown = make()
        print(json.dumps({'kind': kind, 'hex': data.hex(), 'json': json.dumps(shown, default=bytes.hex)}))
