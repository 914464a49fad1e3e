import { signal } from '@preact/signals'
import type { VNode } from 'preact'
import type { SavedChain } from '../../shared/codecs/protocol'
import { BUILT_IN_CHAINS } from '../../shared/codecs/tables/chains'
import { STEP_GROUPS, type StepId } from '../../shared/codecs/tables/steps'
import { settings } from '../ui/app-state'
import { Menu, type MenuItem } from '../ui/menu'
import { addStep, canAddStep, isEncoding, kind, loadSteps, setFormat, steps } from './steps'
import { describeStep } from './wording'

export const isFormatMenuOpen = signal(false)
const isAddMenuOpen = signal(false)
export const openAddMenu = (): void => void (isAddMenuOpen.value = canAddStep.value)

const stepItems = (withDigests: boolean): MenuItem<StepId>[] =>
  STEP_GROUPS.filter(({ isOneWay }) => withDigests || !isOneWay).flatMap(({ title, kinds }) =>
    kinds.map(({ id, label, summary }) => ({ value: id, label, detail: summary, group: title })),
  )

const chainItem = (saved: SavedChain): MenuItem<SavedChain> => ({
  value: saved,
  label: saved.name,
  detail: saved.steps.map(describeStep).join(' → '),
  group: 'Chains',
})

/** Changes the selected step, or takes a whole chain. A lone step turns to encoding for a digest. */
export function FormatMenu(): VNode {
  const chains = [...settings.value.savedChains, ...BUILT_IN_CHAINS].map(chainItem)
  return (
    <Menu<StepId | SavedChain>
      label="Format"
      face={kind.value.label}
      items={[...stepItems(isEncoding.value || steps.value.length === 1), ...chains]}
      value={kind.value.id}
      onPick={(picked) => (typeof picked === 'string' ? setFormat(picked) : loadSteps(picked.steps))}
      isOpen={isFormatMenuOpen}
      searchable
    />
  )
}

export function AddStepMenu(): VNode {
  return (
    <Menu
      label="Add step"
      face="Add step"
      items={stepItems(isEncoding.value)}
      onPick={addStep}
      disabled={!canAddStep.value}
      isOpen={isAddMenuOpen}
      searchable
    />
  )
}
