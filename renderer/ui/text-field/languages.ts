import type { Extension } from '@codemirror/state'

/** Loaded on first use. */
export const LANGUAGES = {
  json: async (): Promise<Extension> => (await import('@codemirror/lang-json')).jsonLanguage,
  xml: async (): Promise<Extension> => (await import('@codemirror/lang-xml')).xmlLanguage,
}
