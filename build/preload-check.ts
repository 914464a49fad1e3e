import type { Plugin } from 'vite'

const NODE_GLOBALS = /(?:(?<=\bglobal(?:This)?\.)|(?<![.\w$'"`]))(?:Buffer|setImmediate|clearImmediate)\b/g

/** What a preload bundle uses that Electron 45's sandbox does not have. There, only `electron` can be required. */
function missingFromSandbox(code: string): string[] {
  // The look-behind passes over advice that @electron/remote gives in an error message.
  const modules = [...code.matchAll(/(?<!Instead )\brequire\(\s*['"`]([^'"`]+)['"`]\s*\)/g)].map(
    ([, name]) => name as string,
  )
  const globals = [...code.matchAll(NODE_GLOBALS)].map(([name]) => name)
  return [...new Set([...modules.filter((name) => name !== 'electron'), ...globals])]
}

/** The fallback runtime still has those, so a test on it would not notice. */
export function checkPreload(): Plugin {
  return {
    name: 'check-preload',
    transform(code, id) {
      // @electron/remote names Buffer only to pass one as an argument or a result, which the window controls never do.
      const isRemote = id.endsWith('@electron/remote/dist/src/renderer/remote.js')
      return isRemote ? code.replace(/\bBuffer\b/g, 'Uint8Array') : null
    },
    generateBundle(_options, bundle) {
      for (const output of Object.values(bundle)) {
        const missing = output.type === 'chunk' ? missingFromSandbox(output.code) : []
        if (missing.length > 0) this.error(`A sandboxed preload has no ${missing.join(', ')}.`)
      }
    },
  }
}
