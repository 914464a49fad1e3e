import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { MAX_DEFAULT_DIGITS, type Settings } from '../../shared/app/settings'
import type { Outcome } from '../../shared/base/outcome'
import { appState, localeDecimalMark } from '../ui/app-state'
import { bridge } from '../ui/bridge'
import { Segmented } from '../ui/segmented'
import { Switch } from '../ui/switch'
import { DesktopKeys } from './desktop-keys'
import { HotkeyRecorder } from './hotkey-recorder'
import './settings.css'

interface ControlProps<Value> {
  label: string
  value: Value
  change: (value: Value) => void
  refuse: (message: string) => void
}

interface RowProps<Value> {
  label: string
  detail?: string
  control: (props: ControlProps<Value>) => VNode
}

interface Source<Value> {
  value: Value
  apply: (value: Value) => Promise<Outcome<unknown>>
}

function Choice<Value>({ label, detail, control, value, apply }: RowProps<Value> & Source<Value>): VNode {
  const refusal = useSignal<string>()
  const refuse = (message: string | undefined): void => void (refusal.value = message)
  const change = (wanted: Value): void =>
    void apply(wanted).then((outcome) => refuse(outcome.ok ? undefined : outcome.message))
  return (
    <div class="setting">
      <div>
        <p>{label}</p>
        {detail && <p class="quiet">{detail}</p>}
        <p class="error" role="alert">
          {refusal.value}
        </p>
      </div>
      {control({ label, value, change, refuse })}
    </div>
  )
}

function Row<Name extends keyof Settings>({ name, ...row }: RowProps<Settings[Name]> & { name: Name }): VNode {
  return (
    <Choice
      {...row}
      value={appState.value.settings[name]}
      apply={(value) => bridge.changeSettings({ [name]: value })}
    />
  )
}

const hotkey = ({ label, value, change, refuse }: ControlProps<string>): VNode => (
  <HotkeyRecorder label={label} accelerator={value} onChange={change} onRefuse={refuse} />
)

const onOff = ({ label, value, change }: ControlProps<boolean>): VNode => (
  <Switch label={label} isOn={value} onChange={change} />
)

function oneOf<Value extends string>(labels: Record<Value, string>): (props: ControlProps<Value>) => VNode {
  const choices = (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }))
  return ({ label, value, change }) => <Segmented label={label} value={value} choices={choices} onChange={change} />
}

const digits = ({ label, value, change, refuse }: ControlProps<number>): VNode => (
  <input
    class="input"
    type="number"
    aria-label={label}
    required
    min={1}
    max={MAX_DEFAULT_DIGITS}
    defaultValue={value}
    onInput={({ currentTarget: input }) =>
      input.validity.valid
        ? change(input.valueAsNumber)
        : refuse(`Give a whole number from 1 to ${MAX_DEFAULT_DIGITS}.`)
    }
  />
)

export function SettingsSheet(): VNode {
  const { isWayland, desktopKeys, hasMenuEntry, version } = appState.value
  const decimalMarks = { locale: `System (${localeDecimalMark})`, point: '1.5', comma: '1,5' }
  return (
    <>
      <h2>Hotkeys</h2>
      {desktopKeys && <DesktopKeys {...desktopKeys} />}
      {!isWayland && (
        <>
          <Row name="toggleHotkey" label="Show or hide Nibble" control={hotkey} />
          <Row name="decodeHotkey" label="Decode clipboard" control={hotkey} />
        </>
      )}

      <h2>Popup</h2>
      <Row name="theme" label="Theme" control={oneOf({ system: 'System', light: 'Light', dark: 'Dark' })} />
      <Row name="startAtLogin" label="Start at login" control={onOff} />
      {hasMenuEntry !== undefined && (
        <Choice
          label="Show in the app menu"
          detail={desktopKeys?.isByPortal ? 'Your desktop needs this for the hotkeys.' : undefined}
          control={onOff}
          value={hasMenuEntry}
          apply={bridge.setMenuEntry}
        />
      )}
      <Row name="hideOnBlur" label="Hide when you switch to another program" control={onOff} />
      <Row
        name="clipboardHint"
        label="Say when the clipboard holds something to decode"
        detail="Nibble looks only as the popup opens, and not at what a password manager conceals."
        control={onOff}
      />

      <h2>Calculator</h2>
      <Row name="angle" label="Angles" control={oneOf({ rad: 'Radians', deg: 'Degrees', grad: 'Gradians' })} />
      <Row name="digits" label="Digits" control={digits} />
      <Row
        name="decimalMark"
        label="Decimal mark"
        detail="With a comma, arguments are separated by semicolons."
        control={oneOf(decimalMarks)}
      />
      <Row
        name="keepHistory"
        label="Keep history between runs"
        detail="Turning this off erases the stored history."
        control={onOff}
      />

      <p class="quiet about">Nibble {version} · Nothing leaves this computer</p>
    </>
  )
}
