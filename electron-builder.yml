appId: app.nibble.Nibble
productName: Nibble
icon: build/icons/app.png
artifactName: ${name}-${version}-${os}-${arch}.${ext}
npmRebuild: false

# Every library is inside the bundles.
files:
  - out/**
  - '!**/node_modules/**'
  - '!out/*/licenses.md'
extraResources:
  - { from: LICENSE, to: licenses/nibble.txt }
  - { from: out, to: licenses, filter: '*/licenses.md' }

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Nibble has no cookies, and this would make it ask for the keychain.
  enableCookieEncryption: false
  # Flipping fuses breaks the ad-hoc signature that Apple silicon requires.
  resetAdHocDarwinSignature: true

linux:
  target: [deb, AppImage, tar.gz]
  executableName: nibble
  category: Utility
  maintainer: The Nibble authors
  # Wayland's hotkey portal needs the installed .desktop file to match `desktopName` in package.json.
  syncDesktopName: true

appImage:
  # The default is --no-sandbox.
  executableArgs: []

mac:
  target: dmg
  category: public.app-category.developer-tools
  extendInfo:
    # No Dock icon, not even for a moment.
    LSUIElement: true

win:
  target: nsis
