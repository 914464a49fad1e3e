import { decode } from '../../../codecs/convert'

const Q_WORD = /(=\?[^?\s]{1,80}\?q\?)([^?]*)\?=/gi
const RAW = /[\u0080-\uffff]+/g

/**
 * Decodes a header that is text already. Some mailers leave letters unescaped in a Q word, and those were converted
 * with the rest of the text, so they are set apart in a word of UTF-8.
 */
export function decodeHeaderText(text: string): ReturnType<typeof decode> {
  const setApart = (_: string, start: string, data: string): string =>
    `${start}${data.replace(RAW, (letters) => `?==?utf-8?q?${letters}?=${start}`)}?=`
  return decode('mime-header', text.search(RAW) < 0 ? text : text.replace(Q_WORD, setApart))
}
