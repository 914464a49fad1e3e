"""Writes inputs from public repositories, each with what Python or OpenSSL finds in it, one JSON object a line.

    /usr/bin/python3 real.py CLONES > samples.jsonl

CLONES holds a clone of each repository below, as OWNER/NAME.
"""

import base64
import json
import re
import subprocess
import sys
from pathlib import Path

import cbor2
import msgpack
from google.protobuf import empty_pb2, unknown_fields

# The tree leaves out the end of a very long list.
MOST_ELEMENTS = 5000


def files(repository, commit, pattern):
    git = ['git', '-C', Path(sys.argv[1], repository)]
    for path in run(*git, 'ls-tree', '-r', '--name-only', commit).decode().splitlines():
        if re.search(pattern, path):
            yield f'{repository} {path}', run(*git, 'cat-file', 'blob', f'{commit}:{path}')


def run(*command, given=None):
    return subprocess.run(command, input=given, capture_output=True, check=False).stdout


def b64(data):
    return base64.b64encode(data).decode()


def der_of(data):
    """None for a key that is encrypted as a whole."""
    body = re.search(rb'-----\r?\n([\w+/=\s]+)-----END', data) or re.fullmatch(rb'(MI[\w+/=\s]+)', data)
    return base64.b64decode(body[1]) if body else data if data.startswith(b'0') else None


def printed(der, *command):
    return run('openssl', *command, '-nameopt', 'utf8,sep_comma_plus_space,esc_2253', '-inform', 'der', '-noout', given=der).decode()


def facts_of(der):
    if request := printed(der, 'req', '-subject'):
        return {'Subject': request.strip().removeprefix('subject=')}
    if listed := printed(der, 'crl', '-text'):
        count = listed.count('Serial Number:')
        return {'Revoked': f'{count:,} certificate' + 's' * (count != 1)}
    if certificate := printed(der, 'x509', '-fingerprint', '-sha256'):
        return {'SHA-256 fingerprint': certificate.strip().split('=')[1]}
    answer = run('openssl', 'ocsp', '-respin', '/dev/stdin', '-resp_text', '-noverify', given=der).decode()
    found = re.search(r'Serial Number: (\w+)\s+Cert Status: (\w+)', answer)
    return {'Serial': found[1], 'Status': found[2]} if found else {}


def asn1():
    sources = [
        ('wbond/certvalidator', 'dff539a', r'\.(crl|ors)$|[A-H][^/]*Cert\.crt$'),
        ('wbond/asn1crypto', 'a767d2d', r'fixtures/.*(\.(cer|crl|crt|csr|der|key|p12|p7s|pem)|sp_re\w+)$'),
    ]
    for name, data in (file for source in sources for file in files(*source)):
        if not (der := der_of(data)):
            continue
        listing = run('openssl', 'asn1parse', '-inform', 'der', given=der).decode('latin-1')
        starts = [int(start) for start in re.findall(r'^ *(\d+):d=(?!.*EOC)', listing, re.M)[:MOST_ELEMENTS]]
        yield name, b64(der), {'starts': starts, 'facts': facts_of(der)}


def protobuf():
    def fields(data):
        return [(field.field_number, field.data) for field in unknown_fields.UnknownFieldSet(empty_pb2.Empty.FromString(data))]

    for name, data in files('mapbox/mvt-fixtures', 'e84c337', r'real-world/(norway|uruguay|chicago)/.*\.mvt$'):
        names = [value.decode() for _, layer in fields(data) for number, value in fields(layer) if number in (1, 3)]
        yield name, b64(data), {'mime': 'protobuf', 'leaves': names}


def leaves(value):
    if isinstance(value, cbor2.CBORTag):
        return leaves(value.value)
    if isinstance(value, (list, dict)):
        return [leaf for inner in (value.values() if isinstance(value, dict) else value) for leaf in leaves(inner)]
    is_opaque = isinstance(value, bytes) and len(value) > 15 and value[0] >> 4 != 0xA
    return [value.hex()] if is_opaque else [value] if isinstance(value, str) else []


def cose():
    for name, data in files('cose-wg/Examples', '53c9d63', r'\.json$'):
        digits = re.search(rb'"cbor":\s*"(\w+)"', data)
        if digits and b'"fail"' not in data:
            yield name, digits[1].decode(), {'mime': 'cbor|cose', 'leaves': leaves(cbor2.loads(bytes.fromhex(digits[1].decode())))}


def messagepack():
    for name, data in files('ludocode/msgpack-tools', '9b8dbcf', r'\.mp$'):
        unpacker = msgpack.Unpacker(strict_map_key=False, ext_hook=lambda _, data: data)
        unpacker.feed(data)
        if data:
            yield name, b64(data), {'mime': 'msgpack', 'leaves': leaves(list(unpacker))}


def brotli():
    for name, data in files('google/brotli', '8e10eeb', r'^tests/testdata/.*\.compressed'):
        content = run('brotli', '-d', given=data)
        if content:
            yield name, b64(data), {'bytes': b64(content)}


def mojibake():
    for name, data in files('rspeer/python-ftfy', '74dd045', r'test-cases/(in-the-wild|language-names|negative|synthetic)\.json'):
        for case in json.loads(data):
            original, fixed = case['original'], case.get('fixed-encoding', case['fixed'])
            shown = fixed.encode(errors='replace')
            windows = ''.join(bytes([byte]).decode('cp1252', 'ignore') or chr(byte) for byte in shown)
            if original == case['fixed']:
                yield f'{name} {case["label"]}', original, {'lacks': 'mojibake'}
            elif original != fixed and original in (windows, shown.decode('latin-1')):
                yield f'{name} {case["label"]}', original, {'bytes': b64(shown)}


def paseto():
    for name, data in files('paseto-standard/test-vectors', '32d7406', r'^v\d\.json'):
        for case in json.loads(data)['tests']:
            if '.public.' in case['token'] and not case['expect-fail']:
                yield f'{name} {case["name"]}', case['token'], {'bytes': b64(case['payload'].encode())}


def punycode():
    for name, data in files('publicsuffix/list', 'e8c9a2b2', r'^public_suffix_list\.dat'):
        for label in re.findall(rb'^// xn--([\w-]+) ', data, re.M):
            yield name, f'example.xn--{label.decode()}', {'bytes': b64(f'example.{label.decode("punycode")}'.encode())}


def links():
    for name, data in files('cardi/proofpoint-url-decoder', '005dc85', r'decode_test\.py'):
        # The tests that pass True also undo the link's own escapes.
        tests = ''.join(test for test in data.decode().split('def ') if 'True' not in test)
        for wrapped, link in re.findall(r'"(https://urldefense[^"\\]+)",?\s+(?:expected = )?"(http[^"\\]+)"', tests):
            yield name, wrapped, {'bytes': b64(link.encode())}


for kind in (asn1, protobuf, cose, messagepack, brotli, mojibake, paseto, punycode, links):
    for source, text, wanted in kind():
        print(json.dumps({'kind': kind.__name__, 'source': source, 'input': text, **wanted}))
