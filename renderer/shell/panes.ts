import type { PaneId } from '../../shared/bridge'
import { pane as calculator } from '../calculator'
import { pane as encoder } from '../encoder'
import { pane as inspector } from '../inspector'
import { visit, type Pane } from '../ui/pane'

export const PANES: Record<PaneId, Pane> = { calculator, encoder, inspector }

/** In the order of their tabs and keys. */
export const PANE_IDS = Object.keys(PANES) as PaneId[]

export const currentPane = (): Pane => PANES[visit.value.pane]
