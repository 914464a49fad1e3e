import { signal } from '@preact/signals'

const TOAST_MS = { info: 2500, error: 6000 }
/** A screen reader should read the result of a line, not of each key. */
const ANNOUNCE_DELAY_MS = 400
const MAX_ANNOUNCED = 300

export const toastShown = signal<{ message: string; tone: keyof typeof TOAST_MS }>()
export const announcement = signal('')

let toastTimer: number | undefined
let announceTimer: number | undefined

/** A passing message at the foot of the popup. */
export function toast(message: string, tone: keyof typeof TOAST_MS = 'info'): void {
  clearTimeout(toastTimer)
  toastShown.value = { message, tone }
  toastTimer = setTimeout(() => (toastShown.value = undefined), TOAST_MS[tone])
}

/** For screen readers only. */
export function announce(message: string): void {
  clearTimeout(announceTimer)
  announceTimer = setTimeout(() => (announcement.value = message.slice(0, MAX_ANNOUNCED)), ANNOUNCE_DELAY_MS)
}

export function clearAnnouncement(): void {
  clearTimeout(announceTimer)
  announcement.value = ''
}

export function clearMessages(): void {
  clearTimeout(toastTimer)
  toastShown.value = undefined
  clearAnnouncement()
}
