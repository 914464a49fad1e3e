/** The fallback runtime lacks Electron's default app. This one does the part that we need: `electron [flags] FOLDER`. */
export const DEFAULT_APP_SOURCE = `
const { app } = require('electron')
const { join, resolve } = require('node:path')

const folder = resolve(process.argv.slice(1).find((argument) => !argument.startsWith('-')) ?? '.')
const { name, productName = name, version, main } = require(join(folder, 'package.json'))
app.setAppPath(folder)
app.setName(productName)
app.setVersion(version)
app.setPath('userData', app.commandLine.getSwitchValue('user-data-dir') || join(app.getPath('appData'), productName))
require(join(folder, main))
`
