import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { useRef } from 'preact/hooks'
import { is } from 'valibot'
import { MAX_CHAIN_NAME, savedChainSchema, type SavedChain } from '../../shared/codecs/protocol'
import { BUILT_IN_CHAINS } from '../../shared/codecs/tables/chains'
import { settings } from '../ui/app-state'
import { bridge } from '../ui/bridge'
import { toast } from '../ui/messages'
import { Popover } from '../ui/popover'
import { stepsToSave } from './steps'

const savedBut = (name: string): SavedChain[] => settings.value.savedChains.filter((saved) => saved.name !== name)

function SaveForm({ close }: { close: () => void }): VNode {
  const field = useRef<HTMLInputElement>(null)
  const typed = useSignal('')
  const problem = useSignal<string>()
  const name = typed.value.trim()
  const { savedChains } = settings.value

  async function store(savedChains: SavedChain[]): Promise<boolean> {
    const outcome = await bridge.changeSettings({ savedChains })
    problem.value = outcome.ok ? undefined : outcome.message
    return outcome.ok
  }

  async function save(): Promise<void> {
    const chain = { name, steps: stepsToSave() }
    if (!name) problem.value = 'Give the chain a name.'
    else if (BUILT_IN_CHAINS.some((builtIn) => builtIn.name === name)) problem.value = 'A built-in chain has that name.'
    else if (!is(savedChainSchema, chain)) problem.value = 'Only a plain media type, such as text/css, can be saved.'
    else if (await store([...savedBut(name), chain])) {
      close()
      toast(`Saved "${name}" to the format menu and the tray`)
    }
  }

  function remove(name: string): void {
    field.current?.focus()
    void store(savedBut(name))
  }

  return (
    <div class="encoder-saved">
      <div class="encoder-row">
        <input
          ref={field}
          class="input"
          aria-label="Name of the chain"
          placeholder="A name for these steps"
          maxLength={MAX_CHAIN_NAME}
          value={typed.value}
          onInput={({ currentTarget }) => (typed.value = currentTarget.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || event.isComposing) return
            event.preventDefault()
            void save()
          }}
        />
        <button class="button primary" onClick={() => void save()}>
          {savedChains.some((saved) => saved.name === name) ? 'Replace' : 'Save chain'}
        </button>
      </div>
      <p class={problem.value ? 'error' : 'quiet'} role="status">
        {problem.value ?? 'Keeps the steps and their options, never a key or an input.'}
      </p>
      {savedChains.map(({ name }) => (
        <div key={name} class="encoder-row">
          <span>{name}</span>
          <button class="link" aria-label={`Delete ${name}`} onClick={() => remove(name)}>
            Delete
          </button>
        </div>
      ))}
    </div>
  )
}

export function SavedChains(): VNode {
  return (
    <Popover label="Chains" face="Chains">
      {(close) => <SaveForm close={close} />}
    </Popover>
  )
}
