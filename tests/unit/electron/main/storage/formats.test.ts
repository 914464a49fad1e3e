import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { historyFormat, settingsFormat } from '../../../../../electron/main/storage/formats'
import { VersionedFile } from '../../../../../electron/main/storage/versioned-file'
import { scratchFolder } from '../../../../scratch'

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
