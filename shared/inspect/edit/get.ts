import { failed, succeeded, type Outcome } from '../../base/outcome'
import type { Finding } from '../model/finding'
import type { Note } from '../model/notes'
import { findValue } from './find-by-path'
import { doubtsAbout } from './read-only'

/** The finding at the end of a path of labels, with what was said on the way. A piece of a value is refused. */
export function getValue(root: Finding, labels: string[]): Outcome<{ finding: Finding; notes: Note[] }> {
  let [finding, parent]: [Finding, Finding?] = [root]
  const notes = [...root.notes]
  for (const label of labels) {
    const found = findValue(finding, { label }, root)
    if (!found.ok) return found
    parent = finding
    finding = found.value
    notes.push(...finding.notes)
  }
  const doubts = doubtsAbout(finding, parent)
  if (doubts.length > 0) return failed(doubts.map(({ text }) => text).join(' '))
  return succeeded({ finding, notes: notes.filter(({ kind }) => kind !== 'remark') })
}
