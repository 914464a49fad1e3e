import type { VNode } from 'preact'

interface Props<Example> {
  lead: string
  examples: readonly Example[]
  onPick: (example: Example) => void
}

/** What an empty pane shows: things to try. */
export function Examples<Example extends { label: string }>({ lead, examples, onPick }: Props<Example>): VNode {
  return (
    <div class="examples">
      <p>{lead}</p>
      <div>
        {examples.map((example) => (
          <button key={example.label} class="chip" onClick={() => onPick(example)}>
            {example.label}
          </button>
        ))}
      </div>
    </div>
  )
}
