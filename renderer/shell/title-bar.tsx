import type { VNode } from 'preact'
import { appState } from '../ui/app-state'
import { keyLabel } from '../ui/keys'
import { visit } from '../ui/pane'
import { clipboardHint, goToPane } from './clipboard-hint'
import { togglePin, toggleSheet } from './keys'
import { PANE_IDS, PANES } from './panes'

export function TitleBar(): VNode {
  const { pane, sheet } = visit.value
  return (
    <header class="title-bar">
      <h1 class="unseen">Nibble</h1>
      <nav aria-label="Panes" class="segmented">
        {PANE_IDS.map((id, index) => (
          <button
            key={id}
            class="tab"
            aria-pressed={id === pane && !sheet}
            title={keyLabel(`Ctrl ${index + 1}`)}
            onClick={() => goToPane(id)}
          >
            {PANES[id].title}
          </button>
        ))}
      </nav>
      <div class="hint-place" role="status">
        {clipboardHint.value && (
          <button class="chip" onClick={() => goToPane('inspector')}>
            <span>
              <span class="hint-lead">Clipboard holds </span>
              {clipboardHint.value} · {keyLabel('Ctrl 3')}
            </span>
          </button>
        )}
      </div>
      <button
        class="tab"
        aria-pressed={appState.value.pinned}
        title={`Stay open while you work elsewhere (${keyLabel('Ctrl P')})`}
        onClick={togglePin}
      >
        Pin
      </button>
      <button
        class="tab"
        aria-pressed={sheet === 'settings'}
        title={keyLabel('Ctrl ,')}
        onClick={() => toggleSheet('settings')}
      >
        Settings
      </button>
    </header>
  )
}
