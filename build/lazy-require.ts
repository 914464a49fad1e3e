import type { Plugin } from 'vite'

/**
 * Gives a package that is loaded with `require()` a file of its own. Bundled in place, it would be compiled at every
 * start, though it runs only at the first call.
 */
export function lazyRequire(name: string): Plugin {
  const fileName = `${name}.js`
  return {
    name: 'lazy-require',
    enforce: 'pre',
    buildStart() {
      this.emitFile({ type: 'chunk', id: name, fileName, preserveSignature: 'strict' })
    },
    resolveId: (id, _, { kind }) =>
      id === name && kind === 'require-call' ? { id: `./${fileName}`, external: true } : null,
  }
}
