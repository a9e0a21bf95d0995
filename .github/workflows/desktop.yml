# The tests in desktop VS Code, on all three systems. .ci/run has those that need the served editor.
name: Desktop

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: npm run package
      - uses: actions/upload-artifact@v4
        with:
          name: lineup-${{ matrix.os }}
          path: lineup-*.vsix
          if-no-files-found: error
      - run: npm run test:core
      - if: runner.os == 'Linux'
        run: xvfb-run --auto-servernum npm run test:desktop
      - if: runner.os != 'Linux'
        run: npm run test:desktop
