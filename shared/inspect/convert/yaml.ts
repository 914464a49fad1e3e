import * as YAML from 'yaml'
import { isJsonLiteral } from '../syntax/json'
import { lineCounter } from '../tidy/lines'
import { addField, checkDepth, Numeral, quoted, refuse } from './data'
import type { Data, Fields, Syntax, Tell } from './data'

/** Aliases of aliases grow exponentially. No document without them has more values than characters. */
const MOST_REPEATED_VALUES = 1_000_000
const OWN_TAG = /^(?:!|tag:yaml\.org,2002:(?:str|int|float|bool|null|map|seq|binary|timestamp|merge))$/

function readNumber(source: string, tell: Tell): Data {
  if (/^0[xo]/.test(source)) return new Numeral(BigInt(source).toString())
  const text = source
    .replace(/^\+/, '')
    .replace(/^(-?)\./, '$10.')
    .replace(/\.(?!\d)/, '.0')
  if (isJsonLiteral(text)) return new Numeral(text)
  tell('remark', 'Numbers that only YAML can write, such as 007 or .inf, are kept as text.')
  return source
}

class Reader {
  private readonly anchors = new Map<string, YAML.Node>()
  /** What each alias meant where it stood: an anchor's name may be used again. */
  private readonly targets = new Map<YAML.Alias, YAML.Node | undefined>()
  private valuesLeft: number

  constructor(
    private readonly text: string,
    private readonly tell: Tell,
  ) {
    this.valuesLeft = text.length + MOST_REPEATED_VALUES
  }

  readDocument(document: YAML.Document.Parsed): Data {
    const [error] = document.errors
    if (error) refuse(`The YAML is not valid at line ${this.lineAt(error.pos[0])}: ${error.message}.`)
    this.noteComments(document)
    YAML.visit(document, {
      Node: (_, node) => {
        this.noteComments(node)
        if (YAML.isAlias(node)) this.targets.set(node, this.anchors.get(node.source))
        else if (node.anchor) this.anchors.set(node.anchor, node)
      },
    })
    this.anchors.clear()
    return this.read(document.contents, 0)
  }

  private lineAt(position = 0): number {
    return lineCounter(this.text)(position)
  }

  private noteComments({ comment, commentBefore }: Pick<YAML.Node, 'comment' | 'commentBefore'>): void {
    if (comment ?? commentBefore) this.tell('remark', 'Comments were left out.')
  }

  private resolve(node: unknown): unknown {
    if (!YAML.isAlias(node)) return node
    return this.targets.get(node) ?? refuse(`The alias at line ${this.lineAt(node.range?.[0])} has no anchor.`)
  }

  private read(given: unknown, depth: number): Data {
    const node = this.resolve(given)
    if (!YAML.isNode(node)) return null
    checkDepth(depth)
    if (this.valuesLeft-- < 0) refuse('Its aliases repeat too much to be written out.')
    if (node.tag && !OWN_TAG.test(node.tag))
      refuse(`Only YAML can hold the tag ${quoted(node.tag)} at line ${this.lineAt(node.range?.[0])}.`)
    if (YAML.isSeq(node)) return node.items.map((item) => this.read(item, depth + 1))
    if (YAML.isMap(node)) return this.readFields(node, depth + 1)
    const { value, source = '' } = node as YAML.Scalar
    if (typeof value === 'number') return readNumber(source, this.tell)
    return value === null || typeof value === 'boolean' ? value : source
  }

  private readFields({ items, range }: YAML.YAMLMap, depth: number): Fields {
    const own: Fields = new Map()
    const fields: Fields = new Map()
    for (const item of items) {
      const key = this.resolve(item.key)
      if (!YAML.isScalar(key))
        refuse(`Only YAML can hold a list or mapping as a key (line ${this.lineAt(range?.[0])}).`)
      const name = key.source ?? ''
      const value = this.read(item.value, depth)
      const merged = name === '<<' && key.type === 'PLAIN' ? [value].flat() : undefined
      if (merged?.every((source) => source instanceof Map)) {
        for (const source of merged) for (const entry of source) if (!fields.has(entry[0])) fields.set(...entry)
      } else {
        addField(own, name, value)
        fields.set(name, value)
      }
    }
    return fields
  }
}

function read(text: string, tell: Tell): Data {
  const reader = new Reader(text, tell)
  // The library's own check for doubled keys takes quadratic time.
  const documents = YAML.parseAllDocuments(text, { uniqueKeys: false, prettyErrors: false })
    .map((document) => reader.readDocument(document))
    .filter((data) => data !== null)
  if (documents.length < 2) return documents[0] ?? null
  tell('remark', `The ${documents.length} documents became one list.`)
  return documents
}

const NUMERAL: YAML.ScalarTag = {
  tag: 'numeral',
  default: true,
  identify: (value) => value instanceof Numeral,
  resolve: (text) => new Numeral(text),
  stringify: ({ value }) => (value as Numeral).text,
}

/** Readers of YAML 1.1 take these for something else, or for a line break, unless they are quoted and escaped. */
const MISREAD_BARE = /^(?:<<|=)$|\t|^\s*$/
const MISREAD_ANYWHERE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g

function write(data: Data): string {
  // With `compat`, "no", "0644" and "2024-01-01" are quoted for older readers too.
  const document = new YAML.Document(data, { customTags: [NUMERAL], compat: 'yaml-1.1', aliasDuplicateObjects: false })
  YAML.visit(document, {
    Scalar(_, node) {
      const { value } = node
      if (typeof value === 'string' && (MISREAD_BARE.test(value) || value.search(MISREAD_ANYWHERE) >= 0))
        node.type = 'QUOTE_DOUBLE'
    },
  })
  return document
    .toString({ lineWidth: 0, doubleQuotedAsJSON: true })
    .replace(MISREAD_ANYWHERE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

export const yaml: Syntax = { read, write }
