import { signal } from '@preact/signals'
import type { VNode } from 'preact'
import { AUTO_CHARSET, charsetLabel, CHARSETS } from '../../shared/codecs/tables/charsets'
import { FORMATS } from '../../shared/codecs/tables/formats'
import { Menu } from '../ui/menu'
import { Segmented } from '../ui/segmented'
import { openFile } from './files'
import { Options } from './options'
import { attachment, charsets, direction, format, isEncoding, options, preview } from './state'
import { setCharset, setFormat, setOptions } from './state'

export const isFormatMenuOpen = signal(false)

const DIRECTIONS = [
  { value: 'encode', label: 'Encode' },
  { value: 'decode', label: 'Decode' },
] as const
const FORMAT_ITEMS = FORMATS.map(({ id, label, summary }) => ({ value: id, label, detail: summary }))
const CHARSET_ITEMS = CHARSETS.map(({ id, label, summary }) => ({ value: id, label, detail: summary }))
const AUTO_ITEM = { value: AUTO_CHARSET, label: 'Automatic', detail: 'Where the bytes make it clear' }
const WRAP_ITEMS = [
  { value: 0, label: 'No wrap' },
  { value: 64, label: 'Wrap at 64', detail: 'PEM' },
  { value: 76, label: 'Wrap at 76', detail: 'MIME' },
]

function charsetFace(charset: string): string {
  if (charset !== AUTO_CHARSET)
    return attachment.value && isEncoding.value && charset === 'utf-8' ? 'Bytes' : charsetLabel(charset)
  const output = preview.value?.output
  return output?.charset && output.text !== undefined ? `Auto: ${charsetLabel(output.charset)}` : 'Auto charset'
}

function CharsetMenu(): VNode {
  const charset = charsets.value[direction.value]
  const asTheyAre = { value: 'utf-8', label: 'Bytes', detail: 'The file as it is' }
  const forEncoding = attachment.value ? [asTheyAre, ...CHARSET_ITEMS.slice(1)] : CHARSET_ITEMS
  const items = isEncoding.value ? forEncoding : [AUTO_ITEM, ...CHARSET_ITEMS]
  return (
    <Menu label="Charset" face={charsetFace(charset)} items={items} value={charset} onPick={setCharset} searchable />
  )
}

/** The option that is changed most for this format. */
function MainOption(): VNode | null {
  const { styles, options: known } = format.value
  const { style = styles?.[0]?.id, wrap = 0, lines } = options.value
  if (styles) {
    const items = styles.map(({ id, label }) => ({ value: id, label }))
    const face = styles.find(({ id }) => id === style)?.label
    return <Menu label="Style" face={face} items={items} value={style} onPick={(style) => setOptions({ style })} />
  }
  if (!known.includes('wrap') || lines) return null
  const face = wrap ? `Wrap at ${wrap}` : 'No wrap'
  return <Menu label="Wrap" face={face} items={WRAP_ITEMS} value={wrap} onPick={(wrap) => setOptions({ wrap })} />
}

export function Toolbar(): VNode {
  return (
    <div class="encoder-row encoder-toolbar">
      <Segmented
        label="Direction"
        value={direction.value}
        choices={DIRECTIONS}
        onChange={(value) => (direction.value = value)}
      />
      <Menu
        label="Format"
        face={format.value.label}
        items={FORMAT_ITEMS}
        value={format.value.id}
        onPick={setFormat}
        isOpen={isFormatMenuOpen}
        searchable
      />
      {!format.value.ofCharacters && <CharsetMenu />}
      {isEncoding.value && <MainOption />}
      <div class="encoder-row encoder-end">
        <Options />
        <button class="button" onClick={() => void openFile()}>
          Open file…
        </button>
      </div>
    </div>
  )
}
