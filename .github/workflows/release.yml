# Builds the addon on each platform, packs everything at the tag's version, and publishes it.
# Started by hand, it stops short of publishing. See docs/releasing.md.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  native:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The oldest Linux images, since an addon needs at least the glibc that it was built with.
          - { platform: linux-x64-gnu, runner: ubuntu-22.04 }
          - { platform: linux-arm64-gnu, runner: ubuntu-22.04-arm }
          - { platform: darwin-x64, runner: macos-15-intel }
          - { platform: darwin-arm64, runner: macos-15 }
          - { platform: win32-x64-msvc, runner: windows-2022 }
    runs-on: ${{ matrix.runner }}
    steps:
      # The shim's crate reaches its C sources through a symbolic link.
      - run: git config --global core.symlinks true
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22 }
      - run: npm ci
      - run: npm start
      - run: npx tsx scripts/pack/main.ts native-${{ matrix.platform }}
      - uses: actions/upload-artifact@v4
        with:
          name: tarball-${{ matrix.platform }}
          path: dist/*.tgz
          if-no-files-found: error

  portable:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22 }
      - run: sudo apt-get update && sudo apt-get install --yes emscripten
      - run: rustup component add rust-src
      - run: npm ci
      - run: npm test
      - run: npm run test:install
      - run: npx tsx scripts/pack/main.ts backend-contract backend-node backend-wasm kernels spice
      - uses: actions/upload-artifact@v4
        with:
          name: tarball-portable
          path: dist/*.tgz
          if-no-files-found: error

  publish:
    if: github.event_name == 'push'
    needs: [native, portable]
    runs-on: ubuntu-24.04
    environment: release
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22 }
      - uses: actions/download-artifact@v4
        with: { pattern: "tarball-*", path: dist, merge-multiple: true }
      - run: npm ci
      - run: npm config set "$(npm config get registry | sed 's/^https://'):_authToken" '${NPM_TOKEN}'
      - run: npx tsx scripts/pack/publish.ts "$GITHUB_REF_NAME"
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
      - run: cargo publish --workspace --locked
        env:
          CARGO_REGISTRY_TOKEN: ${{ secrets.CARGO_REGISTRY_TOKEN }}
