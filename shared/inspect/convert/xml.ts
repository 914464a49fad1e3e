import { DOMParser, type Element, type Node } from '@xmldom/xmldom'
import { messageOf } from '../../base/outcome'
import { nameCharacter } from '../../codecs/result'
import { checkDepth, isScalar, quoted, refuse, scalarText } from './data'
import type { Data, Fields, Scalar, Syntax, Tell } from './data'

// The usual convention: "@name" is an attribute, "#text" the text beside attributes, and a list a repeated element.

const TEXT = '#text'
const NAME = /^(?:([\p{L}_][\p{L}\p{M}\p{Nd}_.-]*):)?[\p{L}_][\p{L}\p{M}\p{Nd}_.-]*$/u
const NOT_IN_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

const isElement = (node: Node): node is Element => node.nodeType === node.ELEMENT_NODE

function readElement(element: Element, depth: number, tell: Tell): Data {
  checkDepth(depth)
  const fields: Fields = new Map(Array.from(element.attributes, ({ name, value }) => [`@${name}`, value]))
  let text = ''
  let lastName: string | undefined
  for (let node = element.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === node.TEXT_NODE || node.nodeType === node.CDATA_SECTION_NODE) text += node.nodeValue
    else if (!isElement(node)) tell('remark', 'Comments and processing instructions were left out.')
    else {
      const { tagName } = node
      const [earlier, value] = [fields.get(tagName), readElement(node, depth + 1, tell)]
      if (Array.isArray(earlier)) earlier.push(value)
      else fields.set(tagName, earlier === undefined ? value : [earlier, value])
      if (earlier !== undefined && tagName !== lastName)
        tell('remark', 'Elements of one name were gathered in a list, though others stood between them.')
      lastName = tagName
    }
  }
  if (lastName && text.trim())
    refuse(`Only XML can mix text and elements, as <${element.tagName}> does at line ${element.lineNumber}.`)
  if (fields.size === 0) return text
  return text && !lastName ? fields.set(TEXT, text) : fields
}

function read(text: string, tell: Tell): Data {
  let fault: string | undefined
  const parser = new DOMParser({
    // The library's default is XML 1.1's, which would change U+0085 and U+2028.
    normalizeLineEndings: (source) => source.replace(/\r\n?/g, '\n'),
    onError(_, message, handler: { locator?: { lineNumber?: number } }) {
      if (message.startsWith('Unicode replacement character')) return
      fault = `The XML is not valid at line ${handler.locator?.lineNumber || 1}: ${message.split('\n', 1)[0]!.slice(0, 120)}.`
      throw new Error(fault)
    },
  })
  let root: Element
  try {
    root = parser.parseFromString(text.trimStart(), 'text/xml').documentElement!
  } catch (error) {
    refuse(fault ?? `The XML is not valid: ${messageOf(error)}.`)
  }
  return new Map([[root.tagName, readElement(root, 0, tell)]])
}

function escaped(scalar: Scalar, special: RegExp): string {
  const text = scalarText(scalar)
  const foreign = NOT_IN_XML.exec(text)?.[0]
  if (foreign) refuse(`XML cannot hold the character ${nameCharacter(foreign)}.`)
  return text.replace(special, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`)
}

function checkName(name: string, prefixes: string[]): string {
  const match = NAME.exec(name)
  if (!match || (match[1] && !prefixes.includes(match[1])))
    refuse(`${quoted(name)} cannot be a name in XML, which starts with a letter and has no spaces or signs.`)
  return name
}

/** `prefixes` are those of the namespaces that are declared around it. */
function writeElement(name: string, data: Data, indent: string, prefixes: string[]): string {
  const entries: [string, Data][] = data instanceof Map ? [...data] : [[Array.isArray(data) ? 'item' : TEXT, data]]
  const declared = [...prefixes, ...entries.flatMap(([key]) => /^@xmlns:(.+)/.exec(key)?.[1] ?? [])]
  let [attributes, text, children] = ['', '', '']
  for (const [key, value] of entries) {
    if (key === TEXT && isScalar(value)) text = escaped(value, /[&<>\r]/g)
    else if (key.startsWith('@') && isScalar(value))
      attributes += ` ${checkName(key.slice(1), declared)}="${escaped(value, /[&<"\t\n\r]/g)}"`
    else {
      // An empty list still leaves its name.
      const items = !Array.isArray(value) ? [value] : value.length > 0 || value === data ? value : [null]
      for (const item of items) children += writeElement(key, item, `${indent}  `, declared)
    }
  }
  const content = text + (children && `\n${children}${indent}`)
  return `${indent}<${checkName(name, declared)}${attributes}${content ? `>${content}</${name}>` : '/>'}\n`
}

function write(data: Data): string {
  const [only] = data instanceof Map && data.size === 1 ? data : []
  const [name, root] = only && !Array.isArray(only[1]) && !/^[@#]/.test(only[0]) ? only : ['root', data]
  return `<?xml version="1.0" encoding="UTF-8"?>\n${writeElement(name, root, '', ['xml', 'xmlns'])}`
}

export const xml: Syntax = { read, write }
