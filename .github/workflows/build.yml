name: Test and package

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    # On Windows this is Git Bash.
    shell: bash

jobs:
  build:
    name: ${{ matrix.job }} on ${{ matrix.system }}
    strategy:
      fail-fast: false
      matrix:
        # JDK 17's jpackage needs WiX 3, which the windows-2022 image has.
        system: [ubuntu-latest, windows-2022, macos-latest]
        job: [test, package]
        include:
          # A .dmg runs only on the kind of processor that built it, and macos-latest is Apple silicon.
          - system: macos-15-intel
            job: package
    runs-on: ${{ matrix.system }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: '17'
          cache: maven
      # The tests open a window of 1380×860, and these systems' screens start 1024 wide.
      - name: Enlarge the screen on Windows
        if: matrix.job == 'test' && runner.os == 'Windows'
        shell: powershell
        run: Set-DisplayResolution -Width 1920 -Height 1080 -Force
      - name: Enlarge the screen on macOS
        if: matrix.job == 'test' && runner.os == 'macOS'
        run: |
          brew install displayplacer
          screen=$(displayplacer list | awk '/^Persistent screen id/ { print $NF }')
          displayplacer "id:$screen res:1920x1080"
      - run: installer/${{ matrix.job }}
      - name: Keep the reports of failed tests
        if: failure() && matrix.job == 'test'
        uses: actions/upload-artifact@v6
        with:
          name: reports-${{ matrix.system }}
          path: target/checked/surefire-reports
      - name: Keep the packages
        if: matrix.job == 'package'
        uses: actions/upload-artifact@v6
        with:
          name: packages-${{ matrix.system }}
          path: target/packages
          if-no-files-found: error
