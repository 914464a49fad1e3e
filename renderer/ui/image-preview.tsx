import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { useLayoutEffect } from 'preact/hooks'
import './binary.css'

const ICON_PIXELS = 48

/** Always an `<img>`, in which an SVG runs no script and loads nothing. */
export function ImagePreview({ bytes, mime }: { bytes: Uint8Array; mime: string }): VNode {
  const url = useSignal<string>()
  const look = useSignal<'normal' | 'tiny' | 'broken'>('normal')

  useLayoutEffect(() => {
    const made = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: mime }))
    url.value = made
    look.value = 'normal'
    return () => URL.revokeObjectURL(made)
  }, [bytes, mime])

  return (
    <div class="well image-preview">
      {look.value === 'broken' ? (
        <p class="quiet">This image cannot be drawn here. It may be cut short; Save keeps its bytes as they are.</p>
      ) : (
        <img
          src={url.value}
          alt="Preview of the image"
          class={look.value}
          draggable={false}
          onError={() => (look.value = 'broken')}
          onLoad={({ currentTarget: { naturalWidth, naturalHeight } }) => {
            if (Math.max(naturalWidth, naturalHeight) < ICON_PIXELS) look.value = 'tiny'
          }}
        />
      )}
    </div>
  )
}
