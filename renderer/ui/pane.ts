import { signal } from '@preact/signals'
import type { ComponentType } from 'preact'
import type { ClipboardSource, PaneId, PickedFile } from '../../shared/bridge'

/** Something handed to a pane: by the hotkey, by a drop, or by another pane. */
export type Handoff =
  | { kind: 'text'; text: string }
  | { kind: 'image'; png: Uint8Array }
  | { kind: 'file'; file: PickedFile }
  | { kind: 'clipboard'; source: ClipboardSource }
  /** For the Encoder: a finding's decoded content, and the Inspector's names for its layers, outermost first. */
  | { kind: 'chain'; input: string | Uint8Array; layers: string[] }

/** What the shell needs of a pane. All panes stay mounted, so each keeps what was typed. */
export interface Pane {
  title: string
  View: ComponentType
  /** The pane's part of the footer: `KeyHint`s. */
  Footer: ComponentType
  /** The pane's part of F1. */
  Help: ComponentType
  /** Focuses the input and selects it. */
  focus: () => void
  /** What Ctrl+Enter copies, for what is typed now. Undefined keeps the popup open; the pane shows why. */
  result: () => Promise<string | undefined>
  receive: (handoff: Handoff) => void
  /** Keys that nothing inside the pane took, Esc too. True if handled. */
  onKey?: (event: KeyboardEvent) => boolean
}

export interface Visit {
  pane: PaneId
  handoff?: Handoff
  /** Lies over the pane. */
  sheet?: 'settings' | 'help'
}

/** Where the user is. Each new value moves the focus there. */
export const visit = signal<Visit>({ pane: 'calculator' })

export function openPane(pane: PaneId, handoff?: Handoff): void {
  visit.value = { pane, handoff }
}

export function openSheet(sheet: Visit['sheet']): void {
  visit.value = { pane: visit.value.pane, sheet }
}
