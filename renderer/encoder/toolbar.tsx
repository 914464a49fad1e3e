import type { VNode } from 'preact'
import { AUTO_CHARSET, charsetLabel, CHARSETS } from '../../shared/codecs/tables/charsets'
import { Menu } from '../ui/menu'
import { Segmented } from '../ui/segmented'
import { openFile } from './files'
import { Options } from './options'
import { preview } from './result'
import { attachment } from './state'
import { AddStepMenu, FormatMenu } from './step-menus'
import { charsets, direction, hasCharset, isEncoding, kind, options, steps } from './steps'
import { setCharset, setDirection, setOptions } from './steps'

const DIRECTIONS = [
  { value: 'encode', label: 'Encode' },
  { value: 'decode', label: 'Decode' },
] as const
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
  const { styles, levels, options: known } = kind.value
  const { style = styles?.[0]?.id, wrap = 0, level = levels?.usual, lines } = options.value
  if (styles) {
    const items = styles.map(({ id, label }) => ({ value: id, label }))
    const face = styles.find(({ id }) => id === style)?.label
    return <Menu label="Style" face={face} items={items} value={style} onPick={(style) => setOptions({ style })} />
  }
  if (levels) {
    const items = [
      { value: levels.least, label: 'Fastest' },
      { value: levels.usual, label: 'Balanced' },
      { value: levels.most, label: 'Smallest' },
    ].map((item) => ({ ...item, detail: `Level ${item.value}` }))
    return (
      <Menu
        label="Level"
        face={`Level ${level}`}
        items={items}
        value={level}
        onPick={(level) => setOptions({ level })}
      />
    )
  }
  if (!known.includes('wrap') || lines) return null
  const face = wrap ? `Wrap at ${wrap}` : 'No wrap'
  return <Menu label="Wrap" face={face} items={WRAP_ITEMS} value={wrap} onPick={(wrap) => setOptions({ wrap })} />
}

export function Toolbar(): VNode {
  return (
    <div class="encoder-row encoder-toolbar">
      <Segmented label="Direction" value={direction.value} choices={DIRECTIONS} onChange={setDirection} />
      <FormatMenu />
      {hasCharset.value && <CharsetMenu />}
      {isEncoding.value && <MainOption />}
      {steps.value.length === 1 && <AddStepMenu />}
      <div class="encoder-row encoder-end">
        <Options />
        <button class="button" onClick={() => void openFile()}>
          Open file…
        </button>
      </div>
    </div>
  )
}
