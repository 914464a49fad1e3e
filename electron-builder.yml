appId: app.nibble.Nibble
productName: Nibble
icon: build/icons/app.png
artifactName: ${name}-${version}-${os}-${arch}.${ext}
npmRebuild: false
# Nibble does not update itself. Without this, electron-builder looks for a GitHub remote.
publish: null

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
  extraFiles:
    - { from: build/nibble-launcher, to: nibble-launcher }

deb:
  # electron-builder's own list lacks the first two, without which Electron does not start.
  depends:
    - libasound2t64 | libasound2
    - libgbm1
    - libgtk-3-0
    - libnotify4
    - libnss3
    - libxss1
    - libxtst6
    - xdg-utils
    - libatspi2.0-0
    - libuuid1
    - libsecret-1-0
  recommends: [wl-clipboard]

toolsets:
  # A static runtime. The default one needs libfuse2, which Ubuntu has not installed since 22.04.
  appimage: 1.0.3

appImage:
  # Older toolsets put --no-sandbox here.
  executableArgs: []

mac:
  target: dmg
  category: public.app-category.developer-tools
  extendInfo:
    # No Dock icon, not even for a moment.
    LSUIElement: true

win:
  target: nsis
