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
    runs-on: ${{ matrix.system }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: '17'
          cache: maven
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
