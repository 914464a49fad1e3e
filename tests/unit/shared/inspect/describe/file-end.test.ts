import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { base64, look, PNG } from '../helpers'

const bytesOf = (text) => Buffer.from(text, 'latin1')
const THUMBNAIL = '\xff\xd8\xff\xda\0\x02\x01\xff\xd9'

test.each([
  ['PNG', Buffer.from(PNG, 'base64')],
  [
    'JPEG with a thumbnail',
    bytesOf(`\xff\xd8\xff\xe1\0\x0b${THUMBNAIL}\xff\xda\0\x02${'\x91\xff\0'.repeat(9)}\xff\xd9`),
  ],
  ['GIF', bytesOf('GIF89a\x01\0\x01\0\x80\0\0\0\0\0\xff\xff\xff,\0\0\0\0\x01\0\x01\0\0\x02\x02D\x01\0;')],
  ['PDF', bytesOf('%PDF-1.4\n%\xe2\xe3\xcf\xd3\n1 0 obj\n<<>>\nendobj\ntrailer\n<<>>\nstartxref\n9\n%%EOF\n')],
  ['ZIP', Buffer.from(zipSync({ 'a.txt': bytesOf('some text') }))],
  ['WAV', bytesOf(`RIFF\x4c\0\0\0WAVEdata\x40\0\0\0${'\x80\x81'.repeat(32)}`)],
])('%s says when its end is missing', (_, bytes) => {
  const kindsOf = (content) => look(base64(content)).notes.map(({ kind }) => kind)
  expect(kindsOf(bytes)).toEqual([])
  expect(kindsOf(bytes.subarray(0, Math.floor(0.7 * bytes.length)))).toEqual(['partial'])
})
