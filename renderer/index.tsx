import '@fontsource-variable/inter/wght.css'
import '@fontsource-variable/jetbrains-mono/wght.css'
import './ui/theme.css'
import './ui/controls.css'
import { options, render } from 'preact'
import { App, mountPanesSoon } from './shell/app'
import { listenToDrops } from './shell/drops'
import { listenToKeys } from './shell/keys'
import { listenToMain } from './shell/lifecycle'
import { gatePastes } from './shell/paste-gate'
import { bridge } from './ui/bridge'

// Draw before the next key arrives, so that what is typed right after Ctrl+1 lands in the Calculator.
options.debounceRendering = (draw) => queueMicrotask(draw)

// A layout before the fonts are there would search the system for a stand-in at every size, and then be redone.
await Promise.allSettled(
  ['Inter Variable', 'JetBrains Mono Variable'].map((name) => document.fonts.load(`1em '${name}'`, 'aπ')),
)

render(<App />, document.body)
listenToKeys()
gatePastes()
listenToDrops()
listenToMain()
void bridge.pageReady().then(mountPanesSoon)
