import type { VNode } from 'preact'
import type { Row } from '../../shared/inspect/protocol'
import { editOf, isOutdated } from './editing/state'
import { secrecyOf } from './secrets/state'

/** How it was encoded, or what is wrong with it. */
export function Caption({ row, text = row.caption }: { row: Row; text?: string }): VNode {
  if (editOf(row)) return <span class="quiet edited-mark">Edited</span>
  if (isOutdated(row)) return <span class="quiet">Before the edit</span>
  const doubt = row.notes.find(({ kind }) => kind !== 'remark' && kind !== 'repair')
  const tone = row.facts.some(({ trouble }) => trouble) ? 'error' : doubt ? 'warning' : ''
  return (
    <span class={`quiet ${tone}`} title={secrecyOf(row) ? undefined : doubt?.text}>
      {doubt && row.layers.length > 0 && (doubt.kind === 'guess' ? 'A guess · ' : 'Not whole · ')}
      {!doubt && row.isFurther && 'A guess · '}
      {!row.isPlain && text}
    </span>
  )
}
