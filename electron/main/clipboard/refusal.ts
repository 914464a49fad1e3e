import { MAX_TEXT_BYTES, MIB } from '../../../shared/base/limits'

export const CLIPBOARD_TOO_LARGE = `The clipboard holds more than ${MAX_TEXT_BYTES / MIB} MiB, which is the limit. Save it to a file and open that in the Encoder.`

export const NO_ANSWER = 'The program that holds the clipboard does not answer.'

/** The clipboard cannot be read, for a reason that is worded for the user. */
export class ClipboardRefusal extends Error {}

/** For `catch`: gives a refusal's message to `answer`, and lets any other error through. */
export const ifRefused =
  <Answer>(answer: (message: string) => Answer) =>
  (error: unknown): Answer => {
    if (error instanceof ClipboardRefusal) return answer(error.message)
    throw error
  }
