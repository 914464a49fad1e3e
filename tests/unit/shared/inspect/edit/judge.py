"""Reads edited inputs with Python's own libraries, and says which of them do not hold their new value."""

import base64
import csv
import email.header
import gzip
import html
import io
import json
import quopri
import re
import sys
import urllib.parse
import xml.etree.ElementTree
import zlib

import yaml

BASE58 = b"123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz"
BASE85 = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~"
Z85 = b"0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#"


def from_base64(data):
    digits = re.sub(rb"\s", b"", data)
    return base64.b64decode(digits + b"=" * (-len(digits) % 4), altchars=b"-_", validate=True)


def from_base58(data):
    number = 0
    for digit in data:
        number = number * 58 + BASE58.index(digit)
    return b"\0" * (len(data) - len(data.lstrip(b"1"))) + number.to_bytes((number.bit_length() + 7) // 8, "big")


def from_escapes(data):
    text = data.decode().encode("latin-1", "backslashreplace").decode("unicode_escape")
    return text.encode("utf-16", "surrogatepass").decode("utf-16").encode()


UNDO = {
    "base64": from_base64,
    "base64url": from_base64,
    "base32": base64.b32decode,
    "base32hex": base64.b32hexdecode,
    "base58": from_base58,
    "hex": lambda data: bytes.fromhex(data.decode()),
    "ascii85": lambda data: base64.a85decode(data, adobe=True),
    "base85": base64.b85decode,
    "z85": lambda data: base64.b85decode(data.translate(bytes.maketrans(Z85, BASE85))),
    "url": urllib.parse.unquote_to_bytes,
    "form": lambda data: urllib.parse.unquote_to_bytes(data.replace(b"+", b" ")),
    "html": lambda data: html.unescape(data.decode()).encode(),
    "quoted-printable": quopri.decodestring,
    "unicode-escape": from_escapes,
    "mime-header": lambda data: str(email.header.make_header(email.header.decode_header(data.decode()))).encode(),
    "data-uri": lambda data: from_base64(data.split(b",", 1)[1]),
    "gzip": gzip.decompress,
    "zlib": zlib.decompress,
    "deflate": lambda data: zlib.decompress(data, -15),
    "utf-16le": lambda data: data.decode("utf-16-le").encode(),
    "utf-16be": lambda data: data.decode("utf-16-be").encode(),
}

# The value that each of the generator's documents holds, still in the layers that the Inspector takes off.
VALUE_IN = {
    "none": lambda text: text,
    "quoted": lambda text: text[1:-2],
    "json": lambda text: next(iter(json.loads(text)["event"].values())),
    "yaml": lambda text: next(iter(yaml.load(text, yaml.BaseLoader)["options"].values())),
    "xml": lambda text: xml.etree.ElementTree.fromstring(text)[0].text,
    "csv": lambda text: list(csv.reader(io.StringIO(text, newline="")))[1][1],
    "query": lambda text: urllib.parse.parse_qsl(urllib.parse.urlsplit(text).query)[1][1],
    "fragment": lambda text: urllib.parse.parse_qsl(urllib.parse.urlsplit(text).fragment)[0][1],
}


def read(case):
    data = VALUE_IN[case["document"]](case["text"]).encode()
    steps = case["steps"]
    # An address's own escapes are off already.
    if case["document"] in ("query", "fragment") and steps[0] in ("url", "form"):
        steps = steps[1:]
    for step in steps:
        data = UNDO[step](data)
    return data.decode()


def verdict(case):
    try:
        return read(case)
    except Exception as error:
        return repr(error)


cases = [case for case in json.load(sys.stdin) if case["document"] in VALUE_IN and set(case["steps"]) <= set(UNDO)]
wrong = [{**case, "read": verdict(case)} for case in cases if verdict(case) != case["value"]]
json.dump({"judged": len(cases), "wrong": wrong}, sys.stdout)
