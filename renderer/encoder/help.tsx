import type { VNode } from 'preact'
import { FORMATS } from '../../shared/codecs/tables/formats'
import { KeyTable } from '../ui/keys'
import { SHORTCUTS } from './shortcuts'

export function Help(): VNode {
  return (
    <>
      <KeyTable rows={SHORTCUTS.map(({ key, meaning }) => [`Ctrl ${key}`, meaning] as const)} />
      <h3>Decoding</h3>
      <p>
        Paste it as it is. Line breaks, quotes, escapes, missing padding and PEM armour are repaired, and each repair is
        named. Any other stray character is an error, marked where it stands. Strict, under Options, repairs nothing.
      </p>
      <h3>Files and images</h3>
      <p>
        Drop or open a file to convert it here, or straight to another file at any size. Paste an image to get its data
        URI.
      </p>
      <h3>Formats</h3>
      <dl class="key-table">
        {FORMATS.map(({ id, label, summary }) => (
          <div key={id}>
            <dt>{label}</dt>
            <dd>{summary}</dd>
          </div>
        ))}
      </dl>
    </>
  )
}
