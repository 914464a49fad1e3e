"""Writes the inputs that a list of sources names, each with what it holds, one JSON object a line.

    /usr/bin/python3 expect.py SOURCES.tsv CLONES > samples.jsonl

CLONES holds a clone of each repository, as OWNER/NAME.
"""

import base64
import csv
import json
import subprocess
import sys
from pathlib import Path

from documents import READERS
from values import Expectation


def read_source(clones, source):
    command = ['git', '-C', Path(clones, source['repository']), 'cat-file', 'blob', '{commit}:{path}'.format(**source)]
    data = subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout
    if source['lines'] == 'all':
        return data
    first, last = map(int, source['lines'].split('-'))
    return b''.join(data.splitlines(keepends=True)[first - 1 : last])


def expectation_of(kind, data):
    expect = Expectation()
    READERS[kind](data, expect)
    return expect


def main(sources, clones):
    with open(sources, encoding='utf-8') as file:
        for source in csv.DictReader(file, delimiter='\t'):
            data = read_source(clones, source)
            expect = expectation_of(source['kind'], data)
            sample = {
                'name': '{repository} {path} {lines}'.format(**source),
                'kind': source['kind'],
                'input': data,
                'wanted': expect.wanted,
                'allowed': sorted(expect.allowed),
                'unescaped': sorted(expect.unescaped),
            }
            print(json.dumps(sample, default=lambda data: base64.b64encode(data).decode()))


if __name__ == '__main__':
    main(*sys.argv[1:])
