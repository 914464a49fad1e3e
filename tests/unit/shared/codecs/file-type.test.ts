import { gzipSync } from 'node:zlib'
import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { fileTypeOf } from '../../../../shared/codecs/file-type'
import { GIF, PNG, WEBP } from './samples'

const SVG = '<?xml version="1.0"?>\n<!-- a -- b -->\n<svg width="3" height="2" xmlns="http://www.w3.org/2000/svg"/>'

test.each([
  ['png', PNG],
  ['gif', GIF],
  ['webp', WEBP],
  ['svg', Buffer.from(SVG)],
])('%s has its dimensions', (extension, bytes) => {
  expect(fileTypeOf(bytes)).toMatchObject({ extension, width: 3, height: 2 })
})

test.each([
  ['gz', gzipSync('a')],
  ['zip', zipSync({ 'a.txt': new Uint8Array(1) })],
  ['docx', zipSync({ '[Content_Types].xml': new Uint8Array(1), 'word/document.xml': new Uint8Array(1) })],
  ['pdf', Buffer.from('%PDF-1.7\n')],
  ['png', PNG.subarray(0, 10)],
])('knows %s', (extension, bytes) => {
  expect(fileTypeOf(bytes)?.extension).toBe(extension)
})

test.each([
  '',
  'BMW drivers and their cars',
  `MZ ${'is a motorcycle maker '.repeat(4)}`,
  'ID3 tags',
  '<html><svg/></html>',
  'OTTO',
])('the text %j is no file', (text) => {
  expect(fileTypeOf(Buffer.from(text))).toBeUndefined()
})
