import { MIB } from '../../../shared/base/limits'

const repeated = (digits, count) => Buffer.alloc((digits.length / 2) * count, digits, 'hex')
const joined = (...parts) =>
  Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'hex') : part)))

export const BOMBS = {
  /** 300 MB of zeros, through `brotli -q 5 -w 24`. */
  Brotli: Buffer.from(
    'z///fwAkAOKxQHLv//n//w+ABEAcFoDu/T////8BkACIwwLQvf/n//8/ABIAcVgAuvf//P//B0ACIA4LQPf+n////wBIAMRhAeje//P//x8A' +
      'CYA4LADd+3/+//8DIAEQhwWge//P//9/ACQA4rAAdO//+f//D4AEQBwWgO79P////wGQAIjDAtC9/+f//z8AEgBxWAC69//8//8HQAIgDgtA' +
      '9/6f////AEgAxGEB6N7/8///HwAJgDgsAN37f/7//wMgARCHBaB7/8///38AJADisAB07//zXzQcgARAHBaArmY4',
    'base64',
  ),
  /** Blocks that each repeat a byte for 128 KiB: 4 GiB, with a window of 128 MiB. */
  Zstandard: joined('28b52ffd0088', repeated('02001000', 32_768), '010000'),
}

/** Each has to end with a note. */
export const EXTREMES = {
  'a Brotli bomb': () => BOMBS.Brotli,
  'a Zstandard bomb': () => BOMBS.Zstandard,
  'CBOR nested a million deep': () => joined(repeated('81', MIB), '00'),
  'BER nested a million deep': () => joined(repeated('3080', MIB), repeated('0000', MIB)),
  'protobuf with 2 million fields': () => repeated('0a046e616d651007', MIB),
  'MessagePack that declares 4 billion elements': () => joined('ddffffffff', repeated('81a46e616d6507', 1000)),
}
