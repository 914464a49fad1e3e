import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { historyFormat, settingsFormat } from '../../../../../electron/main/storage/formats'
import { VersionedFile } from '../../../../../electron/main/storage/versioned-file'
import { scratchFolder } from '../../../../scratch'
import { shown } from '../../../shared/calc/session'

const everyVersion = [settingsFormat('linux'), historyFormat].flatMap((format) =>
  Array.from({ length: format.version }, (_, index) => [format.name, index + 1, format]),
)

test.each(everyVersion)('%s of version %i opens whole', (name, version, format) => {
  const fixtures = join(__dirname, `fixtures/version-${version}`)
  const folder = scratchFolder()
  cpSync(fixtures, folder, { recursive: true })
  const loaded = new VersionedFile(folder, format, expect.fail).load()
  expect({ ...loaded, version }).toMatchObject(JSON.parse(readFileSync(join(fixtures, `${name}.json`), 'utf8')))
})

test('in a history of version 1, a function follows a name that was redefined in another case', () => {
  const variable = {
    kind: 'variable',
    name: 'rate',
    steps: [['fraction', '3', '1']],
    units: [],
    isDifference: false,
    preview: '3',
  }
  const triple = {
    kind: 'function',
    name: 'f',
    parameters: ['x'],
    body: 'x * Rate',
    angle: 'rad',
    decimalMark: 'point',
    uses: ['Rate'],
  }
  const { scope } = historyFormat.parse({ entries: [], scope: [triple, variable] }, 1)
  expect(shown('f(2)', { scope })).toBe('6')
})
