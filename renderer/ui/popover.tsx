import { useSignal, type Signal } from '@preact/signals'
import type { ComponentChildren, VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { isShown } from './app-state'
import { visit } from './pane'
import './popover.css'

export interface PopoverProps {
  /** What the button shows. */
  face: ComponentChildren
  /** Names the panel; and the button too, together with its face, if `namesValue`. */
  label: string
  namesValue?: boolean
  disabled?: boolean
  /** Pass one to open it by a key. */
  isOpen?: Signal<boolean>
  children: (close: () => void) => ComponentChildren
}

const MARGIN = 8
const GAP = 4

function alignSideways(panel: HTMLElement, button: HTMLElement): void {
  const { left } = button.getBoundingClientRect()
  panel.style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - panel.offsetWidth - MARGIN))}px`
}

/** Below the button, or above it if there is more room there. */
function place(panel: HTMLElement, button: HTMLElement): void {
  const anchor = button.getBoundingClientRect()
  const [above, below] = [anchor.top, innerHeight - anchor.bottom]
  const isBelow = below >= above || below >= panel.offsetHeight + GAP + MARGIN
  panel.style.maxHeight = `${(isBelow ? below : above) - GAP - MARGIN}px`
  panel.style[isBelow ? 'top' : 'bottom'] = `${(isBelow ? anchor.bottom : innerHeight - anchor.top) + GAP}px`
  alignSideways(panel, button)
}

/** A button that opens a panel. Esc closes it, and the focus goes back to where it was. */
export function Popover({ face, label, namesValue, disabled, isOpen: given, children }: PopoverProps): VNode {
  const own = useSignal(false)
  const isOpen = given ?? own
  const button = useRef<HTMLButtonElement>(null)
  const panel = useRef<HTMLDivElement>(null)
  const cameFrom = useRef<Element | null>(null)
  const dismiss = (): void => void (isOpen.value = false)

  useLayoutEffect(dismiss, [visit.value, isShown.value])
  useLayoutEffect(() => {
    if (!panel.current || !button.current) return
    cameFrom.current = document.activeElement
    panel.current.showPopover()
    place(panel.current, button.current)
    const first = panel.current.querySelector<HTMLElement>('input, select, button:not([tabindex="-1"]), [tabindex="0"]')
    ;(first ?? panel.current).focus()
    addEventListener('resize', dismiss)
    // Items that come late may widen it past the window's edge.
    const observer = new ResizeObserver(
      () => panel.current && button.current && alignSideways(panel.current, button.current),
    )
    observer.observe(panel.current)
    return () => {
      removeEventListener('resize', dismiss)
      observer.disconnect()
    }
  }, [isOpen.value])

  function close(): void {
    ;(cameFrom.current as HTMLElement | null)?.focus()
    dismiss()
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing || event.defaultPrevented) return
    event.preventDefault()
    close()
  }

  function onFocusOut({ relatedTarget }: FocusEvent): void {
    if (relatedTarget !== button.current && !panel.current?.contains(relatedTarget as Node | null)) dismiss()
  }

  return (
    <>
      <button
        ref={button}
        class="button opens"
        disabled={disabled}
        aria-haspopup="dialog"
        aria-expanded={isOpen.value}
        onClick={() => (isOpen.value = !isOpen.value)}
      >
        {namesValue && <span class="unseen">{label}: </span>}
        {face}
      </button>
      {isOpen.value && (
        <div
          ref={panel}
          class="popover"
          popover="manual"
          role="dialog"
          aria-label={label}
          tabIndex={-1}
          onKeyDown={onKeyDown}
          onFocusOut={onFocusOut}
        >
          {children(close)}
        </div>
      )}
    </>
  )
}
