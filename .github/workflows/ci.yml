name: Checks and release

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

concurrency: ${{ github.workflow }}-${{ github.ref }}

jobs:
  checks:
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22, 24]
    runs-on: ubuntu-latest
    timeout-minutes: 30
    env:
      # Ubuntu's own chromium is a snap; the runner comes with Chrome.
      ATSG_CHROMIUM: /usr/bin/google-chrome
      ATSG_FIREFOX: /usr/bin/firefox
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      # This also installs what the tests need from apt: redis-server, coinor-cbc and glpk-utils.
      - run: bash .ci/run

  # The build, the libraries, and how the command solves and stops. The other tests need Linux's tools.
  platforms:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
        node: [20, 24]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      # The tests compare files byte for byte.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: pnpm install --frozen-lockfile
      - run: pnpm build
      - run: pnpm vitest run packages apps/bench/test/solve.test.ts apps/bench/test/cut-off.test.ts

  # Opens a pull request with the pending changesets' versions, and publishes once that is merged.
  release:
    if: github.event_name == 'push' && vars.RELEASE == 'true'
    needs: [checks, platforms]
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: pnpm install --frozen-lockfile
      - uses: changesets/action@v1
        with:
          publish: pnpm release
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
