"""What openssl, cbor2, msgpack and protobuf say of some bytes."""

import hashlib
import io
import re
import subprocess
import warnings
from datetime import datetime
from functools import cache

import cbor2
import msgpack
from google.protobuf import empty_pb2, unknown_fields

FILE_SIGNATURES = (b'\x89PNG', b'\xff\xd8\xff', b'GIF8', b'%PDF-', b'PK\x03\x04', b'RIFF', b'wOF')
NAMES = ['-nameopt', 'utf8,sep_multiline']


def openssl(data, command, *options):
    result = subprocess.run(['openssl', command, '-inform', 'DER', *options], input=data, capture_output=True)
    return result.stdout.decode(errors='replace') if result.returncode == 0 else None


def common_names(report):
    """Those that every tool prints alike."""
    return re.findall(r'CN ?= ?([\w .*-]+)$', report, re.M | re.A)


def is_one_sequence(data):
    if len(data) < 32 or data[0] != 0x30:
        return False
    extra = max(0, data[1] - 0x80)
    return len(data) == 2 + extra + (int.from_bytes(data[2 : 2 + extra], 'big') if extra else data[1])


def describe_der(data):
    if report := openssl(data, 'x509', '-noout', '-subject', '-issuer', '-enddate', *NAMES):
        facts = {'SHA-256 fingerprint': hashlib.sha256(data).digest().hex(':').upper()}
        if end := re.search(r'notAfter=(\w+ +\d+ [\d:]{8} \d+) GMT', report):
            facts['Expires'] = datetime.strptime(end[1], '%b %d %H:%M:%S %Y').isoformat()
        return {'facts': facts, 'tells': common_names(report)}
    for command in (['req', '-subject', *NAMES], ['crl', '-issuer', *NAMES], ['pkcs7', '-print_certs']):
        if report := openssl(data, command[0], '-noout', *command[1:]):
            return {'tells': common_names(report)}
    return {'tells': []} if openssl(data, 'asn1parse') else {}


def leaves_of(item):
    if isinstance(item, cbor2.CBORTag):
        yield from leaves_of(item.value)
    elif isinstance(item, (dict, list)):
        for inner in [*item, *item.values()] if isinstance(item, dict) else item:
            yield from leaves_of(inner)
    else:
        yield item


def describe_cbor(data):
    """A map or a tagged list that takes all the bytes."""
    stream = io.BytesIO(data)
    try:
        item = cbor2.load(stream)
    except Exception:  # Which one depends on the bytes: each tag has a decoder of its own.
        return {}
    container = item.value if isinstance(item, cbor2.CBORTag) else item if isinstance(item, dict) else None
    if stream.read(1) or not isinstance(container, (dict, list)) or len(container) < 2:
        return {}
    leaves = list(leaves_of(item))
    tells = [str(leaf) for leaf in leaves if type(leaf) in (str, int) and re.fullmatch(r'[\w .-]{1,60}', str(leaf))]
    parts = [leaf.encode() if isinstance(leaf, str) else leaf for leaf in leaves if isinstance(leaf, (str, bytes))]
    return {'tells': tells, 'parts': parts}


def is_messagepack(data):
    try:
        return len(data) >= 8 and isinstance(msgpack.unpackb(data), (list, dict))
    except (ValueError, TypeError):
        return False


def protobuf_words(data):
    """The short strings in a message, at any depth."""
    try:
        with warnings.catch_warnings(action='error'):
            message = empty_pb2.Empty.FromString(data)
        fields = [field.data for field in unknown_fields.UnknownFieldSet(message) if isinstance(field.data, bytes)]
    except Exception:  # The class differs between protobuf's implementations.
        return []
    words = []
    for field in fields:
        words += [field.decode()] if re.fullmatch(rb'[\w .-]{4,60}', field) else protobuf_words(field)
    return words


@cache
def describe(data):
    """`facts` by name, strings that it `tells` among its facts or fields, and the byte strings that are its `parts`."""
    if is_one_sequence(data):
        return describe_der(data)
    return describe_cbor(data) if len(data) >= 16 and data[0] >> 5 in (5, 6) else {}
