import fc from 'fast-check'
import { expect, test } from 'vitest'
import { detectText, readText } from '../../../../../shared/codecs/charsets/detect'
import { python, sample } from '../helpers'

test.each([
  'Get-Date',
  'Größe',
  'Привет',
  'Γειά σου',
  'שלום עולם',
  'مرحبا',
  'नमस्ते दुनिया',
  'สวัสดีครับ',
  'こんにちは世界',
  '这是一个编码测试',
  '안녕하세요',
  'Tiếng Việt',
  '🎉 ok',
])('finds %j in UTF-16 without a byte-order mark', (text) => {
  expect(detectText(Buffer.from(text, 'utf16le'))).toMatchObject({ text, charset: 'utf-16le', clear: true })
  expect(detectText(Buffer.from(text, 'utf16le').swap16())).toMatchObject({ text, charset: 'utf-16be', clear: true })
})

const LEGACY = [
  ['windows-1252', 'Le café est très bon et le garçon a déjà apporté la crème brûlée à notre table.'],
  ['windows-1252', 'Die Größe der Datei beträgt fünf Megabyte – das ist für uns zu viel.'],
  ['windows-1250', 'Zażółć gęślą jaźń, to jest przykładowe zdanie w języku polskim, które się często powtarza.'],
  ['windows-1251', 'Привет, это проверка кодировки для текста на русском языке.'],
  ['koi8-r', 'Привет, это проверка кодировки для текста на русском языке.'],
  ['windows-1253', 'Καλημέρα, αυτό είναι ένα κείμενο για τον έλεγχο της κωδικοποίησης.'],
  ['shift_jis', 'これは文字コードを確認するための日本語の文章です。'],
  ['euc-jp', 'これは文字コードを確認するための日本語の文章です。'],
  ['iso-2022-jp', 'これは日本語です。'],
  ['gbk', '这是一个用来检查编码的中文句子，我们希望它能被正确识别。'],
  ['big5', '這是一個用來檢查編碼的中文句子，我們希望它能被正確識別。'],
  ['euc-kr', '이것은 인코딩을 확인하기 위한 한국어 문장입니다.'],
]

test('finds a legacy charset from a sentence', () => {
  const found = python('x[1].encode(x[0]).hex()', LEGACY).map((hex) => detectText(Buffer.from(hex, 'hex')))
  expect(found).toMatchObject(LEGACY.map(([charset, text]) => ({ charset, text, clear: true })))
})

test('a few legacy bytes are only a guess', () => {
  expect(detectText(Buffer.from('café', 'latin1'))).toMatchObject({ text: 'café', clear: false })
})

test('a byte-order mark and a declared charset decide', () => {
  expect(detectText(Buffer.from('\ufeff丂', 'utf16le'))).toMatchObject({ text: '丂', basis: 'bom', clear: true })
  expect(detectText(Uint8Array.of(0xe9), { declared: 'windows-1251' })).toMatchObject({ text: 'й', clear: true })
})

test.each([8, 12, 16, 32, 64])('random keys of %d bytes are almost never clearly text', (length) => {
  const bytes = Buffer.from(sample(fc.noBias(fc.nat(255)), length * 1000))
  const keys = Array.from({ length: 1000 }, (_, index) => bytes.subarray(index * length, (index + 1) * length))
  expect(keys.filter((key) => detectText(key)?.clear).length).toBeLessThanOrEqual(length > 12 ? 0 : 5)
})

test.each(['00000000', '0100000002000000', '61006200000063', 'ffffffff'])('%s is binary', (hex) => {
  expect(detectText(Buffer.from(hex, 'hex'))).toBeUndefined()
})

test("a user's file is read as it was saved, or refused", () => {
  expect(readText(Buffer.from('\ufeffkey\r\n', 'utf16le')).text).toBe('key\r\n')
  expect(readText(Buffer.from('a\0b')).text).toBe('a\0b')
  expect(readText(Buffer.from('89504e47', 'hex')).ok).toBe(false)
})
