import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import regexp from 'eslint-plugin-regexp'
import globals from 'globals'
import { builtinModules } from 'node:module'
import ts from 'typescript-eslint'

const node = { regex: `^(node:.*|${builtinModules.join('|')})$`, message: 'This layer runs without Node.' }
const electron = { regex: '^(electron|@electron/.*)$', message: 'This layer runs without Electron.' }
const remote = { regex: '^@electron/remote', message: 'Only the window-controls wrapper uses @electron/remote.' }
const ipcMain = { regex: '^electron$', importNames: ['ipcMain'], message: 'Go through ipc-guard.ts.' }
const folders = (...names) => ({
  regex: `^(\\.\\./)+(${names.join('|')})/`,
  message: 'This import runs against the layers.',
})
const core = {
  regex: '/shared/(calc|codecs|inspect)/(?!protocol$|tables/)',
  allowTypeImports: true,
  message: 'The engine computes. From the core, take only types, protocol.ts and tables/.',
}
const layer = (files, ...patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
})
const mainLimits = [core, folders('renderer', 'preload', 'cli')]
const preloadLimits = [node, core, folders('renderer', 'main', 'engine', 'cli')]

export default defineConfig(
  { ignores: ['out', 'dist'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector:
            ':matches(Identifier, JSXIdentifier)[name=/^(innerHTML|outerHTML|insertAdjacentHTML|dangerouslySetInnerHTML)$/]',
          message: "Users' text stays text.",
        },
      ],
    },
  },
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['{shared,electron,renderer,build}/**/*.{ts,tsx}'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    // These patterns meet whatever was copied, unasked, so none may take more than linear time.
    files: ['shared/{inspect,codecs}/**/*.ts'],
    plugins: { regexp },
    rules: { 'regexp/no-super-linear-backtracking': 'error', 'regexp/no-super-linear-move': 'error' },
  },
  layer(['shared/**/*.ts'], node, electron, folders('electron', 'renderer')),
  layer(['renderer/**/*.{ts,tsx}'], node, electron, core, folders('electron')),
  layer(['electron/{engine,cli,files,launch}/**/*.ts'], electron, folders('renderer', 'main', 'preload')),
  layer(['electron/main/**/*.ts'], ...mainLimits, remote, ipcMain),
  layer(['electron/main/ipc-guard.ts'], ...mainLimits, remote),
  layer(['electron/main/window-controls.ts'], ...mainLimits, ipcMain),
  layer(['electron/preload/**/*.ts'], ...preloadLimits, remote),
  layer(['electron/preload/window-controls.ts'], ...preloadLimits),
)
