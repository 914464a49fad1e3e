import { Fragment, type VNode } from 'preact'
import { STEP_GROUPS } from '../../shared/codecs/tables/steps'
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
      <h3>Chains</h3>
      <p>
        Add steps to make a chain, such as gzip, then Base64. Choose a step to set its options and see the data at that
        point. Under Chains, save the steps by a name, for the format menu and the tray.
      </p>
      {STEP_GROUPS.map(({ title, kinds }) => (
        <Fragment key={title}>
          <h3>{title}</h3>
          <dl class="key-table">
            {kinds.map(({ id, label, summary }) => (
              <div key={id}>
                <dt>{label}</dt>
                <dd>{summary}</dd>
              </div>
            ))}
          </dl>
        </Fragment>
      ))}
    </>
  )
}
