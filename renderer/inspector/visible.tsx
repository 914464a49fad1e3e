import type { VNode } from 'preact'

const INVISIBLE = /(\p{Cc}|[\u00ad\u061c\u200b\u200e\u200f\u2028-\u202e\u2060-\u2069\ufeff])/u
const LONGEST = 2000

const nameOf = (character: string): string => `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`

/** A piece of the user's text outside a field: control and bidirectional characters are named, and cannot act. */
export function Visible({ text }: { text: string }): VNode {
  const pieces = (text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text).split(INVISIBLE)
  return (
    <bdi>
      {pieces.map((piece, index) => (index % 2 ? <span class="invisible-character">{nameOf(piece)}</span> : piece))}
    </bdi>
  )
}
