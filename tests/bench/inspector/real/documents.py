"""The values that each kind of document declares."""

import email
import quopri
import re
from codecs import BOM_UTF16_BE, BOM_UTF16_LE
from email.errors import InvalidBase64LengthDefect
from email.headerregistry import HeaderRegistry
from email.utils import collapse_rfc2231_value
from encodings.aliases import aliases

import yaml

from binary import describe, protobuf_words
from values import from_base64, strings_in, text_of

ANY_HEADER = HeaderRegistry(use_default_map=False)
# Labels that mail programs use for a larger charset, as the WHATWG Encoding Standard lists them.
SUPERSETS = {
    'iso-8859-1': 'cp1252',
    'us-ascii': 'cp1252',
    'ks_c_5601-1987': 'cp949',
    'gb2312': 'gbk',
    'shift_jis': 'cp932',
}
# Hebrew in logical order, whose bytes are the same.
aliases['iso_8859_8_i'] = 'iso8859_8'


def as_text(data):
    try:
        return data.decode('utf-8-sig')
    except UnicodeDecodeError:
        return data.decode('latin-1')


def want_declared(expect, source, data, charset, **how):
    """The bytes, or their text in the declared charset."""
    texts = []
    for name in [charset, SUPERSETS.get(charset)] if charset else []:
        try:
            texts.append(data.decode(name).lstrip('\ufeff').encode())
        except (LookupError, TypeError, UnicodeError):
            pass
    if not texts and data.startswith((BOM_UTF16_LE, BOM_UTF16_BE)):
        texts.append(data.decode('utf-16', 'replace').encode())
    elif not texts and not text_of(data) and b'\0' not in data:
        # What mail programs assume where no charset is named.
        texts.append(data.decode('cp1252', 'replace').encode())
    expect.want(source, data, other_forms=texts, isStored=True, **how)


def mail(data, expect):
    for part in email.message_from_bytes(data).walk():
        for name, raw in part.raw_items():
            unfolded = re.sub(r'\r?\n', '', raw)
            expect.allow_unescaping(unfolded.encode(errors='replace').decode())
            expect.allowed.update(filter(None, [from_base64(unfolded)]))
            if re.search(r'=\?[^?]+\?[bq]\?[^?]*\?=', raw, re.I):
                decoded = str(ANY_HEADER(name, unfolded)).encode(errors='replace')
                expect.unescaped.update([decoded.decode(), str(ANY_HEADER(name, decoded.decode()))])
                # A header of addresses or parameters may be shown in parts.
                source = raw.encode(errors='replace').decode()
                expect.want(source, decoded, ignores='spacing', isOptional=name.lower() != 'subject')
        for name in ('content-type', 'content-disposition'):
            if '*' in str(part.get(name, '')):
                (kind, _), *parameters = part.get_params(header=name)
                pairs = [f'{key}="{collapse_rfc2231_value(value)}"' for key, value in parameters]
                expect.unescaped.add('; '.join([kind, *pairs]))
        if part.is_multipart():
            continue
        encoding = str(part.get('content-transfer-encoding', '')).strip().lower()
        if encoding:
            # Python does not know the name with blanks after it.
            part.replace_header('content-transfer-encoding', encoding)
        body, content = part.get_payload(), part.get_payload(decode=True)
        if content and encoding == 'base64':
            if any(isinstance(defect, InvalidBase64LengthDefect) for defect in part.defects):
                # Python gives such a body back undecoded. Its last digit holds no whole byte.
                content = from_base64(body.rstrip('= \r\n')[:-1]) or content
            want_declared(expect, body, content, part.get_content_charset())
        elif encoding == 'quoted-printable' and re.search(r'=(?:[0-9A-F]{2}|\r?\n.)', body):
            want_declared(expect, body, content, part.get_content_charset(), ignores='line ends')
        elif content:
            expect.unescaped.add(as_text(content))
            expect.scan(as_text(content))


def card(data, expect):
    """vCard and iCalendar."""
    text = re.sub(r'\r*\n', '\n', as_text(data))
    # In version 2.1 a soft line break goes before a fold, and Base64 may go on with no indent.
    text = re.sub(r'(?im)^.*[;=]QUOTED-PRINTABLE(?:.*=\n)*', lambda lines: lines[0].replace('=\n', ''), text)
    for line in re.sub(r'\n[ \t]|\n(?=[A-Za-z0-9+/=]+$)', '', text, flags=re.M).split('\n'):
        name, _, value = line.partition(':')
        if re.search(r'[;=]QUOTED-PRINTABLE', name, re.I):
            charset = re.search(r'CHARSET=([\w-]+)', name, re.I)
            content = quopri.decodestring(value.encode())
            want_declared(expect, value, content, charset and charset[1].lower(), isOptional='=' not in value)
        elif re.search(r'ENCODING=b\b|[;=]BASE64', name, re.I) and from_base64(value):
            want_declared(expect, value, from_base64(value), None)
        else:
            expect.scan(value)


def ldif(data, expect):
    for line in re.sub(r'\r?\n ', '', as_text(data)).splitlines():
        encoded = re.fullmatch(r'[\w;-]+:: *(\S+)\s*', line)
        if encoded and from_base64(encoded[1]):
            want_declared(expect, encoded[1], from_base64(encoded[1]), None)
        else:
            expect.scan(line)


def manifest(data, expect):
    for document in yaml.load_all(data, yaml.BaseLoader):
        if isinstance(document, dict) and document.get('kind') == 'Secret':
            for value in strings_in(document.pop('data', None)):
                if from_base64(value):
                    want_declared(expect, value, from_base64(value), None)
        for field in strings_in(document):
            expect.scan(field)


def text(data, expect):
    expect.scan(as_text(data))


def der_or_pem(data, expect):
    if describe(data):
        expect.want('', data)
    else:
        text(data, expect)


def protobuf(data, expect):
    expect.want('', data, tells=sorted(set(protobuf_words(data))))


READERS = {
    'mail': mail,
    'SAML': text,
    'vCard and iCalendar': card,
    'LDIF': ldif,
    'certificates and keys': der_or_pem,
    'Kubernetes': manifest,
    'cloud events': text,
    'logs': text,
    'JWT': text,
    'HTTP records': text,
    'documentation': text,
    'hex dumps': text,
    'CBOR and WebAuthn': text,
    'protobuf': protobuf,
    'nothing encoded': lambda data, expect: None,
}
