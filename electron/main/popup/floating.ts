import type { BrowserWindow, Size } from 'electron'
import { SMALLEST_POPUP } from './placement'

/** A size that no screen reaches. Electron takes 0 for "as it was". */
const UNLIMITED = 32_767

/** Wayland has no window types, but a tiling compositor lets a window float whose size is fixed as it appears. */
export function fixSize(window: BrowserWindow, { width, height }: Size): void {
  freeSize(window)
  window.setSize(width, height)
  window.setMinimumSize(width, height)
  window.setMaximumSize(width, height)
}

/** Once the window has appeared, it goes on floating. */
export function freeSize(window: BrowserWindow): void {
  window.setMinimumSize(SMALLEST_POPUP.width, SMALLEST_POPUP.height)
  window.setMaximumSize(UNLIMITED, UNLIMITED)
}
