import { computed, signal } from '@preact/signals'
import { bridge } from './bridge'

/** Main's state, mirrored. Settings change through `bridge.changeSettings`. */
export const appState = signal(await bridge.loadState())
bridge.onState((state) => (appState.value = state))

export const settings = computed(() => appState.value.settings)
export const isMac = appState.value.platform === 'darwin'
export const isX11 = appState.value.platform === 'linux' && !appState.value.isWayland

function decimalMarkOf(locale: string): 'point' | 'comma' {
  try {
    // Linux may add a modifier, as in "de-DE@euro".
    const parts = new Intl.NumberFormat(locale.replace(/[@.].*/, '')).formatToParts(0.5)
    return parts.some(({ type, value }) => type === 'decimal' && value === ',') ? 'comma' : 'point'
  } catch {
    return 'point'
  }
}

export const localeDecimalMark = decimalMarkOf(appState.value.locale)

export const decimalMark = computed(() => {
  const chosen = settings.value.decimalMark
  return chosen === 'locale' ? localeDecimalMark : chosen
})

/** False while the popup is hidden, when nothing may run on a timer. */
export const isShown = signal(false)
