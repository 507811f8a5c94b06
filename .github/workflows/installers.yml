name: Installers

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # An old release, so that the deb also installs on newer ones.
          - { os: ubuntu-22.04, type: deb, command: installer/build }
          - { os: windows-2022, type: msi, command: installer\build.cmd }
          - { os: macos-latest, type: dmg, command: installer/build }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Install the Linux tools
        if: matrix.type == 'deb'
        run: |
          sudo apt-get update
          sudo apt-get install -y binutils fakeroot xvfb xauth xdotool libgtk-3-0 libxtst6 fonts-dejavu-core
      - name: Build
        run: ${{ matrix.command }}
      - name: Try the deb
        if: matrix.type == 'deb'
        run: |
          installer/smoke-test
          sudo apt-get install -y ./installer/target/dist/*.deb
          aeroir packages
      - name: Try the Windows image
        if: matrix.type == 'msi'
        run: '& "installer\target\dist\AeroIR Workbench\aeroir.exe" packages'
      - name: Try the macOS image
        if: matrix.type == 'dmg'
        run: '"installer/target/dist/AeroIR Workbench.app/Contents/MacOS/aeroir" packages'
      - uses: actions/upload-artifact@v4
        with:
          name: aeroir-workbench-${{ matrix.type }}
          path: installer/target/dist/*.${{ matrix.type }}
          if-no-files-found: error
