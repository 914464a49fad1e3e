import { RANK } from '../operators'
import { unitSuffix } from '../tables/unit-spacing'
import { spell } from '../units/compound'
import { superscript } from './characters'
import type { Node, NodeOf } from './tree'

const PREFIXES = { negate: '−', invert: '~', not: '!' }
const rootSign = (degree: number): string => '√∛∜'.charAt(degree - 2) || `${superscript(degree)}√`

/** The line with every × written out, and with brackets wherever the order of work could be doubted. */
export function writeOut(root: Node, separator: string): string {
  const wrapped = (node: Node): string =>
    ['number', 'constant', 'variable', 'call', 'range', 'brackets'].includes(node.kind)
      ? write(node)
      : `(${write(node)})`

  function writeChain({ first, links }: NodeOf<'chain'>): string {
    let text = write(first)
    links.forEach(({ operator, operand }, i) => {
      const before = links[i - 1]?.operator
      const followsDivision = operator.rank === RANK.product && before && before.name !== 'times'
      const followsTighter = before && before.rank > operator.rank && before.rank !== RANK.product
      if (followsDivision || followsTighter) text = `(${text})`
      const isDivisorWithUnit = operator.name === 'over' && operand.kind === 'measure' && operand.amount
      text += ` ${operator.symbol} ${isDivisorWithUnit ? wrapped(operand) : write(operand)}`
    })
    return text
  }

  function write(node: Node): string {
    switch (node.kind) {
      case 'number':
      case 'constant':
      case 'duration':
      case 'moment':
        return node.text
      case 'variable':
        return node.name
      case 'call':
        return `${node.name}(${node.operands.map(write).join(`${separator} `)})`
      case 'range':
        return `${node.name}(${node.counter}=${[node.from, node.to, node.body].map(write).join(`${separator} `)})`
      case 'magnitude':
        return `${write(node.operand)} ${node.text}`
      case 'brackets':
        return `(${write(node.operand)})`
      case 'negate':
      case 'invert':
      case 'not':
        return PREFIXES[node.kind] + wrapped(node.operand)
      case 'root':
        return rootSign(node.degree) + wrapped(node.operand)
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
      case 'format':
        return `${write(node.operand)} to ${node.spelling}`
      case 'chain':
        return writeChain(node)
    }
  }

  return write(root)
}
