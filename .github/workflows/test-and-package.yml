# This workflow has not been run yet. docs/installing.md says what has been tried where.
name: Test and package

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    name: Test on ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    defaults:
      run:
        # A login shell, which has the conda environment on its path.
        shell: bash -el {0}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm

      # Independent programs make the tests' files and read our exports. With CI set, a missing one fails its tests.
      - name: Test tools for Linux
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y --no-install-recommends gdal-bin geographiclib-tools libreoffice-calc netcdf-bin \
            poppler-utils xvfb xauth fonts-dejavu-core fonts-liberation libglib2.0-bin x11-utils
          # Ubuntu otherwise keeps an Electron that is not installed as a package from starting its sandbox.
          sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - name: Test tools for Windows and macOS
        if: runner.os != 'Linux'
        uses: mamba-org/setup-micromamba@v2
        with:
          environment-name: test-tools
          create-args: --channel conda-forge libgdal geographiclib-cpp libnetcdf poppler
          init-shell: bash
          cache-environment: true
      - name: LibreOffice for Windows
        if: runner.os == 'Windows'
        run: |
          choco install libreoffice-fresh --no-progress -y
          echo 'C:\Program Files\LibreOffice\program' >> "$GITHUB_PATH"
      - name: LibreOffice for macOS
        if: runner.os == 'macOS'
        run: brew install --cask libreoffice

      - run: npm ci
      - name: The Electron that is shipped
        run: npx install-electron
      - name: Lint, format and types
        if: runner.os == 'Linux'
        run: npm run lint && npm run format:check && npm run typecheck
      - run: npm run demo
      - run: npm test
      - name: Install the .deb and open a project with it
        if: runner.os == 'Linux'
        run: sudo env "PATH=$PATH" node --no-warnings test/install/packaged-app.mjs --deb
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: test-results-${{ matrix.os }}
          path: test-results
          if-no-files-found: ignore

  package:
    name: Build the ${{ matrix.installer }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-24.04, installer: deb }
          - { os: windows-latest, installer: exe }
          - { os: macos-latest, installer: dmg }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npm run package
        env:
          # electron-builder signs nothing for a pull request unless told to. An ad hoc signature uses no secret.
          CSC_FOR_PULL_REQUEST: 'true'
      - name: Check the ad hoc signatures
        if: runner.os == 'macOS'
        run: for app in dist/mac*/Seabranch.app; do codesign --verify --deep --strict --verbose "$app"; done
      - uses: actions/upload-artifact@v4
        with:
          name: seabranch-${{ matrix.installer }}
          path: dist/*.${{ matrix.installer }}
          if-no-files-found: error
