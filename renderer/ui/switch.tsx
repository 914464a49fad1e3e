import type { VNode } from 'preact'

interface Props {
  label: string
  isOn: boolean
  onChange: (isOn: boolean) => void
}

export function Switch({ label, isOn, onChange }: Props): VNode {
  return <button class="switch" role="switch" aria-label={label} aria-checked={isOn} onClick={() => onChange(!isOn)} />
}
