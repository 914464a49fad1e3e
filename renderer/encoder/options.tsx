import type { ComponentChildren, VNode } from 'preact'
import type { StepOptions } from '../../shared/codecs/protocol'
import { HEX_SEPARATORS, type FormatOption, type HexSeparator } from '../../shared/codecs/tables/formats'
import { Popover } from '../ui/popover'
import { Segmented } from '../ui/segmented'
import { Switch } from '../ui/switch'
import { isEncoding, kind, options, setOptions } from './steps'

const MAX_WRAP = 100_000

const CASES = [
  { value: 'lower', label: 'abc' },
  { value: 'upper', label: 'ABC' },
] as const
const BREAKS = [
  { value: 'lf', label: 'LF' },
  { value: 'crlf', label: 'CRLF' },
] as const
const LINE_ENDS = [{ value: 'keep', label: 'Keep' }, ...BREAKS] as const

function Row({ label, children }: { label: string; children: ComponentChildren }): VNode {
  return (
    <div class="encoder-option">
      <span>{label}</span>
      {children}
    </div>
  )
}

type Toggled = 'pad' | 'delimiters' | 'lines' | 'strict' | 'plusAsSpace'

function Toggle({ label, name, usual = false }: { label: string; name: Toggled; usual?: boolean }): VNode {
  return (
    <Row label={label}>
      <Switch label={label} isOn={options.value[name] ?? usual} onChange={(isOn) => setOptions({ [name]: isOn })} />
    </Row>
  )
}

function Pick<Value extends string>(props: Parameters<typeof Segmented<Value>>[0]): VNode {
  return (
    <Row label={props.label}>
      <Segmented {...props} />
    </Row>
  )
}

function Wrapping(): VNode {
  const { wrap, crlf } = options.value
  const widthOf = (typed: string): number => Math.min(MAX_WRAP, Number(typed.replace(/\D/g, '')))
  return (
    <>
      <Row label="Wrap at">
        <input
          class="input encoder-width"
          aria-label="Wrap at"
          inputMode="numeric"
          placeholder="No wrap"
          value={wrap || ''}
          onInput={({ currentTarget }) => setOptions({ wrap: widthOf(currentTarget.value) })}
        />
      </Row>
      <Pick
        label="Wrap with"
        value={crlf ? 'crlf' : 'lf'}
        choices={BREAKS}
        onChange={(ends) => setOptions({ crlf: ends === 'crlf' })}
      />
    </>
  )
}

function Separator(): VNode {
  return (
    <Row label="Separator">
      <select
        class="input"
        aria-label="Separator"
        value={options.value.separator ?? 'none'}
        onChange={({ currentTarget }) => setOptions({ separator: currentTarget.value as HexSeparator })}
      >
        {Object.entries(HEX_SEPARATORS).map(([id, { prefix, between }]) => (
          <option key={id} value={id}>
            {['48', '69', '21'].map((pair) => prefix + pair).join(between)}
          </option>
        ))}
      </select>
    </Row>
  )
}

function MediaType(): VNode {
  return (
    <Row label="Media type">
      <input
        class="input"
        aria-label="Media type"
        placeholder="Detected"
        maxLength={200}
        spellcheck={false}
        value={options.value.mediaType ?? ''}
        onInput={({ currentTarget }) => setOptions({ mediaType: currentTarget.value.trim() || undefined })}
      />
    </Row>
  )
}

const has = (option: FormatOption): boolean => kind.value.options.includes(option)

function EncodingOptions(): VNode {
  const { letterCase = kind.value.letterCase ?? 'lower', lines } = options.value
  return (
    <>
      {has('pad') && <Toggle label="Padding" name="pad" usual={kind.value.pad} />}
      {has('delimiters') && <Toggle label="Between <~ and ~>" name="delimiters" />}
      {has('letterCase') && (
        <Pick
          label="Letter case"
          value={letterCase}
          choices={CASES}
          onChange={(letterCase) => setOptions({ letterCase })}
        />
      )}
      {has('separator') && <Separator />}
      {has('mediaType') && <MediaType />}
      {has('wrap') && !lines && <Wrapping />}
    </>
  )
}

/** How many options that the toolbar does not show are changing the result. */
function countChanged({ pad, letterCase, separator = 'none', ...chosen }: StepOptions): number {
  const encoding = [
    has('pad') && pad !== undefined && pad !== kind.value.pad,
    has('letterCase') && letterCase && letterCase !== kind.value.letterCase,
    has('separator') && separator !== 'none',
    has('delimiters') && chosen.delimiters,
    has('mediaType') && chosen.mediaType,
    has('wrap') && chosen.wrap && chosen.crlf && !chosen.lines,
  ]
  const decoding = [chosen.strict, has('plusAsSpace') && chosen.plusAsSpace]
  return [...(isEncoding.value ? encoding : decoding), chosen.lines, chosen.lineEnds].filter(Boolean).length
}

export function Options(): VNode {
  const changed = countChanged(options.value)
  return (
    <Popover label="Options" face={changed ? `Options · ${changed}` : 'Options'}>
      {() => (
        <div class="encoder-options">
          <Toggle label="Line by line" name="lines" />
          <Pick
            label="Line ends of the text"
            value={options.value.lineEnds ?? 'keep'}
            choices={LINE_ENDS}
            onChange={(ends) => setOptions({ lineEnds: ends === 'keep' ? undefined : ends })}
          />
          {isEncoding.value ? <EncodingOptions /> : <Toggle label="Strict: repair nothing" name="strict" />}
          {!isEncoding.value && has('plusAsSpace') && <Toggle label="Read spaces as +" name="plusAsSpace" />}
        </div>
      )}
    </Popover>
  )
}
