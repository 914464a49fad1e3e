import { signal } from '@preact/signals'
import { useLayoutEffect } from 'preact/hooks'
import { isOverview, rows } from './state'

type Target = 'input' | 'filter' | 'tree' | 'content' | 'find' | 'key'

/** What is to have the focus may not be drawn yet. It takes it as soon as it is, before the next key arrives. */
const wanted = signal<Target>()

export function focusOn(target: Target): void {
  wanted.value = target
  // If it is not drawn at all, it must not take the focus when it shows up later.
  setTimeout(() => (wanted.value = undefined))
}

/** Where the arrow keys go through the values. */
export const focusValues = (): void => focusOn(isOverview.value ? 'filter' : rows.value.length > 1 ? 'tree' : 'input')

export function useFocusTarget(target: Target, take: () => void): void {
  const isWanted = wanted.value === target
  useLayoutEffect(() => {
    if (!isWanted) return
    wanted.value = undefined
    take()
  })
}
