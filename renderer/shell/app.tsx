import { signal } from '@preact/signals'
import type { VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import type { PaneId } from '../../shared/bridge'
import { SettingsSheet } from '../settings'
import { Kbd, KeyHint } from '../ui/keys'
import { announcement, toastShown } from '../ui/messages'
import { visit } from '../ui/pane'
import { CopyPrompt, pendingCopy } from './copy-prompt'
import { isFileOver } from './drops'
import { Help } from './help'
import { toggleSheet } from './keys'
import { Notices } from './notices'
import { currentPane, PANE_IDS, PANES } from './panes'
import './shell.css'
import { TitleBar } from './title-bar'

const AFTER_START_MS = 300

const SHEETS = { settings: { title: 'Settings', View: SettingsSheet }, help: { title: 'Help', View: Help } }

/** The start waits for one pane. The others are mounted once it is painted, or when they are first opened. */
const mountsAllPanes = signal(false)

export function mountPanesSoon(): void {
  setTimeout(() => (mountsAllPanes.value = true), AFTER_START_MS)
}

function Footer(): VNode {
  const { Footer: PaneKeys } = currentPane()
  return (
    <footer class="footer">
      <div>{visit.value.sheet ? <KeyHint keys="Esc">Back</KeyHint> : <PaneKeys />}</div>
      <button class="key-hint" onClick={() => toggleSheet('help')}>
        <Kbd keys="F1" /> Help
      </button>
    </footer>
  )
}

function Messages(): VNode {
  const toast = toastShown.value
  return (
    <div role="status">
      {toast && <p class={`toast ${toast.tone}`}>{toast.message}</p>}
      <p class="unseen">{announcement.value}</p>
    </div>
  )
}

export function App(): VNode {
  const here = visit.value
  const sheet = here.sheet && SHEETS[here.sheet]
  const sheetBox = useRef<HTMLElement>(null)
  const mounted = useRef(new Set<PaneId>()).current
  for (const id of mountsAllPanes.value ? PANE_IDS : [here.pane]) mounted.add(id)

  useLayoutEffect(() => {
    if (sheet) return sheetBox.current?.focus()
    const pane = currentPane()
    pane.focus()
    if (here.handoff) pane.receive(here.handoff)
  }, [here])

  return (
    <div class="app">
      <TitleBar />
      <main>
        <Notices />
        {PANE_IDS.map((id) => {
          const { title, View } = PANES[id]
          return (
            <section key={id} class="pane" aria-label={title} hidden={id !== here.pane || Boolean(sheet)}>
              {mounted.has(id) && <View />}
            </section>
          )
        })}
        {sheet && (
          <section key={sheet.title} ref={sheetBox} class="sheet" aria-label={sheet.title} tabIndex={0}>
            <sheet.View />
          </section>
        )}
        {isFileOver.value && <p class="drop-target">Drop to open in the Encoder</p>}
        {pendingCopy.value !== undefined && <CopyPrompt preview={pendingCopy.value} />}
        <Messages />
      </main>
      <Footer />
    </div>
  )
}
