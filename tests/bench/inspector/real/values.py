"""Finds and decodes the encoded values of a text, with Python's libraries and none of Nibble's code."""

import ast
import base64
import binascii
import html
import json
import re
import zlib
from contextlib import suppress
from urllib.parse import unquote, unquote_plus, unquote_to_bytes
from xml.etree import ElementTree

from binary import FILE_SIGNATURES, describe, is_messagepack

MAX_DEPTH = 6
# Shorter texts turn up by chance, so the Inspector may show them but need not.
LEAST_WANTED_BYTES = 12

PEM = re.compile(r'-----BEGIN ([A-Z0-9 ]+)-----((?:(?!-----).)*)-----END \1-----', re.S)
JWT = re.compile(r'(?<![\w-])ey[\w.~+/=-]+(?:[ \t]*\r?\n[ \t]*[\w.~-]+)*', re.A)
DATA_URI = re.compile(r'data:[\w/+.;=-]*;base64,([A-Za-z0-9+/]+=*)')
WRAPPED = re.compile(r'[\w+/-]{40,}(?:[ \t]*\r?\n[ \t]*[\w+/-]{40,})*(?:[ \t]*\r?\n[ \t]*[\w+/-]+)?=*', re.A)
TOKENS = [re.compile(r'[A-Za-z0-9+/]{4,}=*'), re.compile(r'[\w-]{4,}=*', re.A)]
PARAMETER = re.compile(r'(?:^|[?&]|; )[\w.\[\]-]+=([^\s&#"<>;]*%[0-9A-Fa-f]{2}[^\s&#"<>;]*)')
# Between two parts of one value: a backslash that ends a line, or the gap between two string literals.
JOINT = re.compile(r'''\\\r?\n[ \t]*|(?<=[\w+/.-]{16})(?:\\r)?(?:\\n)?["'`][ \t]*[+.\\]?[ \t]*\r?\n[ \t]*(?:[+.][ \t]*)?b?["'`]''')
BYTES_LITERAL = re.compile(r'''\bb(?:"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')''')
DUMP_LINE = re.compile(r'^[\s#/*]*(?:0x)?([0-9a-fA-F]{4,8}):?\s+((?:[0-9a-fA-F]{2} {0,2}){1,16})')


def text_of(data):
    """The bytes as text, if they are UTF-8 without control codes."""
    try:
        text = data.decode()
    except UnicodeDecodeError:
        return None
    return None if re.search(r'[\x00-\x08\x0e-\x1a\x7f]', text) else text


def from_base64(text):
    digits = re.sub(r'\s', '', text).rstrip('=').replace('-', '+').replace('_', '/')
    try:
        return base64.b64decode(digits + '=' * (-len(digits) % 4), validate=True) or None
    except (binascii.Error, ValueError):
        return None


def from_hex_or_base64(text):
    digits = re.sub(r'\s', '', text)
    return bytes.fromhex(digits) if re.fullmatch(r'(?:[0-9a-fA-F]{2})+', digits) else from_base64(digits)


def inflated(data):
    for window in (47, -15):
        try:
            stream = zlib.decompressobj(window)
            result = stream.decompress(data)
            if stream.eof and not stream.unused_data and (window > 0 or text_of(result)):
                return result
        except zlib.error:
            pass
    return None


def json_of(data):
    try:
        return json.loads(data, strict=False)
    except (ValueError, TypeError):
        return None


def strings_in(tree):
    if isinstance(tree, str):
        yield tree
    elif isinstance(tree, (dict, list)):
        for item in tree.values() if isinstance(tree, dict) else tree:
            yield from strings_in(item)


def fields_of(text):
    """The strings of a JSON or XML document, or None for other text."""
    tree = json_of(text.lstrip('\ufeff'))
    if isinstance(tree, (dict, list)):
        return list(strings_in(tree))
    try:
        parser = ElementTree.XMLParser(target=ElementTree.TreeBuilder(insert_comments=True))
        nodes = ElementTree.fromstring(text.strip(), parser).iter()
        return [field for node in nodes for field in [node.text, node.tail, *node.attrib.values()] if field]
    except (ElementTree.ParseError, ValueError, LookupError):
        return None


def unescaped_forms(text):
    unslashed = re.sub(r'\\(?:u[0-9a-fA-F]{4}|["\\/nrt])', lambda escape: json.loads(f'"{escape[0]}"'), text)
    unslashed = re.sub(r'\\x([0-9a-fA-F]{2})', lambda escape: chr(int(escape[1], 16)), unslashed)
    unslashed = unslashed.encode('utf-16', 'surrogatepass').decode('utf-16', 'replace')
    # Proofpoint's links write % as - and / as _.
    links = unquote(' '.join(re.findall(r'/v2/url\?u=([^&]+)', text)).translate(str.maketrans('-_', '%/')))
    return {links, unquote(text), unquote_plus(text), html.unescape(text), unslashed} - {text, ''}


class Expectation:
    """What an input holds.

    `wanted` must be shown, each in one of its `forms`. `allowed` are true readings that need not be shown,
    and so is any stretch of a text in `unescaped`.
    """

    def __init__(self):
        self.wanted, self.allowed, self.unescaped, self.scanned = [], set(), set(), set()

    def want(self, source, data, depth=0, other_forms=(), **how):
        forms = [data, *other_forms]
        self.allowed.update(forms)
        if not any(value['forms'] == forms for value in self.wanted):
            self.wanted.append({'source': re.sub(r'\s', '', source), 'forms': forms, **describe(data), **how})
        for form in forms:
            self.look_inside(form, depth)

    def look_inside(self, data, depth):
        plain = inflated(data)
        if plain:
            self.allowed.add(plain)
        text = text_of(plain or data)
        if text:
            self.scan(text, depth + 1)
        else:
            # Structures and certificates hold values that the Inspector may list.
            inner = Expectation()
            for part in describe(data).get('parts', []):
                inner.allowed.add(part)
                inner.look_inside(part, depth + 1)
            self.allowed |= inner.allowed
            self.unescaped |= inner.unescaped

    def consider(self, source, data, depth):
        """Wants bytes that are clearly something. Others are only allowed."""
        if not data:
            return False
        self.allowed.add(data)
        data = inflated(data) or data
        text = text_of(data)
        is_clear = text or data.startswith(FILE_SIGNATURES) or describe(data)
        if is_clear and len(data) >= LEAST_WANTED_BYTES:
            inner = from_base64(text) if text else None
            if not (inner and self.consider(source, inner, depth + 1)):
                self.want(source, data, depth)
            return True
        return False

    def scan(self, text, depth=0):
        if depth > MAX_DEPTH or text in self.scanned:
            return
        self.scanned.add(text)
        self.allow_unescaping(text)
        for numbers in re.findall(r'[\[{]([\da-fA-Fx\s,]+)[]}]', text):
            with suppress(ValueError):
                self.allowed.add(bytes(int(number, 0) for number in numbers.replace(',', ' ').split()))
        for literal in BYTES_LITERAL.findall(text):
            with suppress(ValueError, SyntaxError):
                self.allowed.add(ast.literal_eval(literal))
        fields = fields_of(text)
        if fields is not None:
            for field in fields:
                if isinstance(json_of(field), (dict, list)):
                    self.allowed.add(field.encode(errors='replace'))
                self.scan(field, depth + 1)
        elif not self.consider(text, from_hex_or_base64(text), depth):
            if 'kind: Secret' in text:
                self.allowed.update(filter(None, map(from_base64, re.findall(r': (\S+)$', text, re.M))))
            text = re.sub(r'&#\w+;', lambda reference: html.unescape(reference[0]), JOINT.sub('', text))
            self.allow_unescaping(re.sub(r'\s*\n\s*', '', text))
            for take in (self.take_pem, self.take_parameters, self.take_jwts, self.take_dumps, self.take_base64):
                text = take(text, depth)

    def allow_unescaping(self, text, times=3):
        for form in unescaped_forms(text) - self.unescaped if times else ():
            if re.search(r'%[0-9A-Fa-f]{2}|&#?\w+;|\\', text):
                self.unescaped.add(form)
                self.allow_unescaping(form, times - 1)

    # Each of these gives back the text without the values that it took.

    def take_pem(self, text, depth):
        def take(block):
            lines = re.split(r'\n|\\n|\\r', block[2])
            runs = [re.findall(r'[A-Za-z0-9+/=]{2,}', line) for line in lines if ': ' not in line]
            digits = ''.join(max(of_line, key=len, default='') for of_line in runs)
            data = from_base64(digits)
            if data and (describe(data) or not re.search(r'[^\sA-Za-z0-9+/=]', block[2])):
                self.want(digits, data, depth)
            elif data:
                self.allowed.add(data)
            return ' '

        return PEM.sub(take, text)

    def take_parameters(self, text, depth):
        def take(parameter):
            value = parameter[1]
            plain = unquote_to_bytes(value)
            self.allowed.add(plain)
            if not self.consider(value, from_base64(unquote(value)), depth) and text_of(plain):
                # In running text, a bracket, a quote or a full stop may or may not belong to the value.
                has_clear_end = not re.search(r"[()\[\]'`\\]|[.,]$", value)
                may_go_on = re.match(r'\r?\n[ \t]*[\w%.]', text[parameter.end() :])
                if has_clear_end and not may_go_on and value.count('%') > 1 and len(plain) >= LEAST_WANTED_BYTES:
                    self.want(value, unquote_plus(value).encode(), depth, [plain])
                self.scan(plain.decode(), depth + 1)
            return ' '

        return PARAMETER.sub(take, text)

    def take_jwts(self, text, depth):
        def take(match):
            is_token = False
            for token in re.sub(r'\s', '', match[0]).split('~'):
                header, payload, *_ = [from_base64(part) for part in token.split('.')] + [None]
                fields = json_of(header)
                self.allowed.update([header or b'', payload or b''])
                if not isinstance(fields, dict) or 'alg' not in fields:
                    continue
                is_token = True
                self.look_inside(header, depth)
                self.look_inside(payload or b'', depth)
                if 'enc' not in fields and json_of(payload) is not None:
                    self.want(token, payload, depth, isStored=True)
            return ' ' if is_token else match[0]

        return JWT.sub(take, text)

    def take_dumps(self, text, depth):
        """Rows of 16 bytes whose offsets count up."""
        rest, runs = [], []
        for line in text.split('\n'):
            row = DUMP_LINE.match(line)
            if not row:
                rest.append(line)
                continue
            offset = int(row[1], 16)
            if not runs or offset != runs[-1]['start'] + 16 * len(runs[-1]['lines']):
                runs.append({'start': offset, 'data': b'', 'lines': []})
            runs[-1]['data'] += bytes.fromhex(row[2])
            runs[-1]['lines'].append(line)
        for run in runs:
            if len(run['data']) > 16:
                self.want(''.join(run['lines']), run['data'], depth)
            else:
                rest += run['lines']
        return '\n'.join(rest)

    def take_base64(self, text, depth):
        def take_data_uri(uri):
            data = from_base64(uri[1])
            if data:
                self.want(uri[1], data, depth, isStored=True)
            return ' '

        def take_wrapped(block):
            lines = block[0].split()
            if len(lines) < 2:
                return block[0]
            # The last line may be the next word of the text, or a mail's boundary.
            for digits in [''.join(lines), ''.join(lines[:-1])][lines[-1].startswith('--') :]:
                if self.consider(digits, from_hex_or_base64(digits), depth):
                    break
            return ' '

        def take_token(token):
            data = from_hex_or_base64(token[0])
            # Any word is Base64 of something.
            is_short_text = data and len(data) >= 4 and data.isascii() and text_of(data)
            if not data or not (len(data) >= 16 or is_short_text or is_messagepack(data)):
                return token[0]
            return ' ' if self.consider(token[0], data, depth) else token[0]

        text = WRAPPED.sub(take_wrapped, DATA_URI.sub(take_data_uri, text))
        for token in re.findall(r'[\w+/-]{16,}=*', text, re.A):
            if re.search('[+/]', token) and re.search('[_-]', token):
                continue
            if self.consider(token, from_hex_or_base64(token), depth):
                text = text.replace(token, ' ')
        for token in re.findall(r'\b[A-Z2-7]{16,}=*', text):
            if len(token) % 8 == 0:
                with suppress(binascii.Error):
                    self.allowed.add(base64.b32decode(token))
        for pattern in TOKENS:
            text = pattern.sub(take_token, text)
        return text
