import { ESLint } from 'eslint'
import ts from 'typescript-eslint'
import { expect, test } from 'vitest'

const eslint = new ESLint({ overrideConfig: ts.configs.disableTypeChecked })

async function isRefused(filePath, source) {
  const [{ messages }] = await eslint.lintText(source, { filePath })
  return messages.some(({ ruleId }) => ruleId?.includes('no-restricted'))
}

test.each([
  ['shared/a.ts', "import 'node:fs'", true],
  ['shared/a.ts', "import '../electron/engine/index'", true],
  ['renderer/a.ts', "import 'electron'", true],
  ['renderer/a.ts', "import { evaluate } from '../shared/calc/evaluate'", true],
  ['renderer/a.ts', "import type { Value } from '../shared/calc/evaluate'", false],
  ['renderer/a.ts', "import { FORMATS } from '../shared/codecs/tables/formats'", false],
  ['renderer/a.ts', "document.body.innerHTML = ''", true],
  ['electron/engine/a.ts', "import { app } from 'electron'", true],
  ['electron/main/a.ts', "import { ipcMain } from 'electron'", true],
  ['electron/main/a.ts', "import { decode } from '../../shared/codecs/decode'", true],
  ['electron/preload/a.ts', "import '@electron/remote'", true],
])('in %s, `%s` is refused: %s', async (file, source, expected) => {
  expect(await isRefused(file, source)).toBe(expected)
})
