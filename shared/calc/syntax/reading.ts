import { PRODUCT_RANK } from '../operators'
import { unitSuffix } from '../tables/unit-spacing'
import { spell } from '../units/compound'
import type { Node, NodeOf } from './tree'

const PREFIXES = { negate: '−', 'invert-bits': '~' }
const ROOT_SIGNS = '√∛∜'

/** The line with every × written out, and with brackets wherever the order of work could be doubted. */
export function writeOut(root: Node, separator: string): string {
  const wrapped = (node: Node): string =>
    ['number', 'constant', 'variable', 'call', 'brackets'].includes(node.kind) ? write(node) : `(${write(node)})`

  function writeChain({ first, links }: NodeOf<'chain'>): string {
    let text = write(first)
    links.forEach(({ operator, operand }, i) => {
      const before = links[i - 1]?.operator
      const followsDivision = operator.rank === PRODUCT_RANK && before && before.symbol !== '×'
      const followsTighter = before && before.rank > operator.rank && before.rank !== PRODUCT_RANK
      if (followsDivision || followsTighter) text = `(${text})`
      const isDivisorWithUnit = operator.symbol === '÷' && operand.kind === 'measure' && operand.amount
      text += ` ${operator.symbol} ${isDivisorWithUnit ? wrapped(operand) : write(operand)}`
    })
    return text
  }

  function write(node: Node): string {
    switch (node.kind) {
      case 'number':
        return node.text
      case 'constant':
      case 'variable':
        return node.name
      case 'call':
        return `${node.name}(${node.operands.map(write).join(`${separator} `)})`
      case 'brackets':
        return `(${write(node.operand)})`
      case 'negate':
      case 'invert-bits':
        return PREFIXES[node.kind] + wrapped(node.operand)
      case 'root':
        return ROOT_SIGNS.charAt(node.degree - 2) + wrapped(node.operand)
      case 'factorial':
        return `${wrapped(node.operand)}!`
      case 'percent':
        return `${wrapped(node.operand)}%`
      case 'power':
        return `${wrapped(node.base)}^${wrapped(node.exponent)}`
      case 'measure':
        return node.amount ? write(node.amount) + unitSuffix(spell(node.units)) : spell(node.units)
      case 'mixed-measure':
        return `(${node.parts.map(write).join(' + ')})`
      case 'conversion':
        return `${write(node.operand)} to ${node.spelling}`
      case 'chain':
        return writeChain(node)
    }
  }

  return write(root)
}
