// The peer: the least that an Electron tray popup can be, with Electron's defaults.
const { app, BrowserWindow, globalShortcut, Menu, Tray } = require('electron')
const { join } = require('node:path')

// But for this one, which Nibble has too: with the limit, a window waits for the next frame.
app.commandLine.appendSwitch('disable-frame-rate-limit')

app.whenReady().then(async () => {
  const window = new BrowserWindow({
    x: 260,
    y: 112,
    width: 760,
    height: 520,
    show: false,
    frame: false,
    alwaysOnTop: true,
  })
  const show = () => (window.show(), window.focus())
  app.tray = new Tray(join(__dirname, '../../../build/icons/tray/idle.png'))
  app.tray.setContextMenu(Menu.buildFromTemplate([{ role: 'quit' }]))
  globalShortcut.register('Alt+Shift+Space', () => (window.isVisible() ? window.hide() : show()))
  await window.loadURL('data:text/html,<title>Nibble</title><p>A bare popup with one field</p><input autofocus>')
  show()
})
