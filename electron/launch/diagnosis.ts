/** One line of `nibble doctor`, or why the app did not start. */
export interface Diagnosis {
  part: 'Runtime' | 'Sandbox' | 'Display' | 'Tray' | 'Hotkeys' | 'Clipboard'
  /** `limited` works, with something to know. */
  state: 'ok' | 'limited' | 'broken'
  fact: string
  /** Lines for a terminal. */
  remedy?: string
}

const PART_WIDTH = 11
const STATE_WIDTH = 9

export function formatDiagnoses(diagnoses: Diagnosis[]): string {
  const indent = `\n${' '.repeat(PART_WIDTH + STATE_WIDTH)}`
  const format = ({ part, state, fact, remedy }: Diagnosis): string =>
    part.padEnd(PART_WIDTH) + state.padEnd(STATE_WIDTH) + [fact, ...(remedy?.split('\n') ?? [])].join(indent)
  return diagnoses.map(format).join('\n')
}

export const NO_SANDBOX_WARNING =
  "Chromium's sandbox is off, so a flaw in Chromium could let what you decode reach your files."
