name: Test and package

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }
      - run: npm ci
      - name: Download the official Electron, and fail rather than fall back
        run: node node_modules/electron/install.js
      - name: Meet Ubuntu's restriction as a user does, and run the fix that Nibble gives
        run: |
          xvfb-run node out/main/cli.js doctor > "$RUNNER_TEMP/report" || true
          grep 'sudo chown' "$RUNNER_TEMP/report" > "$RUNNER_TEMP/fix"
          sh "$RUNNER_TEMP/fix"
          xvfb-run node out/main/cli.js doctor | grep '^Sandbox *ok'
      - name: Lift the restriction for the packages that the tests unpack
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm test

  package:
    needs: test
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }
      - run: npm run package
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: 'false'
      - uses: actions/upload-artifact@v4
        with:
          name: nibble-${{ runner.os }}
          if-no-files-found: error
          path: |
            dist/*.deb
            dist/*.AppImage
            dist/*.tar.gz
            dist/*.dmg
            dist/*.exe
