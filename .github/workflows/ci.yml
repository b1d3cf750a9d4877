# The tests and the bundle on each system. This file has never been run; .ci/run is what has.
name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  checks:
    runs-on: ubuntu-22.04
    container: debian:12
    timeout-minutes: 60
    steps:
      - run: apt-get update && apt-get install -y ca-certificates git
      - uses: actions/checkout@v5
      - run: git config --global --add safe.directory '*' && bash .ci/run

  tests:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        python: ["3.11", "3.14"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      QT_QPA_PLATFORM: offscreen
    steps:
      # Some tests compare files byte for byte.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
      - if: runner.os == 'Linux'
        run: source scripts/prepare.sh && prepare_system
      - if: runner.os == 'Windows'
        name: Show the offscreen platform where the fonts are
        run: echo 'QT_QPA_FONTDIR=C:\Windows\Fonts' >> "$GITHUB_ENV"
      - if: runner.os == 'Windows'
        shell: cmd
        run: scripts\run.cmd --version
      - run: python scripts/install.py dev
      - run: python -m pytest -n auto -ra

  bundle:
    strategy:
      fail-fast: false
      matrix:
        include:
          # A Linux bundle runs on no system older than the one that built it.
          - { os: ubuntu-22.04, program: dist/MVFlow/MVFlow }
          - { os: windows-latest, program: dist/MVFlow/mvflow-cli.exe }
          - { os: macos-latest, program: dist/MVFlow.app/Contents/MacOS/MVFlow }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - if: runner.os == 'Linux'
        run: |
          source scripts/prepare.sh
          prepare_system
          install_packages "the bundle's font and notices" fonts-noto-cjk libqt6core6
      - run: python scripts/bundle.py
      - name: An exact verdict and an export in Chinese
        run: |
          ${{ matrix.program }} solve resources/examples/half-units.mvflow --json > verdict.json
          grep -E '"divisible_value": ?1.5' verdict.json
          ${{ matrix.program }} export resources/examples/ding-2014.mvflow dist/zh.png --lang zh
      - uses: actions/upload-artifact@v6
        with:
          name: MVFlow-${{ runner.os }}
          path: |
            dist/MVFlow-*
            dist/zh.png
