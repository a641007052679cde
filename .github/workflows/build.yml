# Tests on Linux, Windows and macOS, and makes each system's archive on that system.
# A tag such as v1.2.3 also makes a draft release with the three archives.
name: Build

on:
  push:
    branches: [main]
    tags: ["v[0-9]+.[0-9]+.[0-9]+*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

env:
  DOTNET_CLI_TELEMETRY_OPTOUT: 1
  DOTNET_NOLOGO: 1
  DiffEngine_Disabled: true

defaults:
  run:
    shell: bash

jobs:
  # The outside readers and Wine are tested in Debian's versions, so the whole of CI runs in Debian.
  debian:
    runs-on: ubuntu-latest
    container: debian:bookworm
    timeout-minutes: 60
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates curl git libicu72 python3
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: .ci/run

  archive:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: ubuntu-latest, runtime: linux-x64, command: springcad }
          - { runner: windows-latest, runtime: win-x64, command: springcad.exe }
          - { runner: macos-latest, runtime: osx-arm64, command: SpringCad.app/Contents/MacOS/springcad }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    steps:
      # The version comes from the tags, which a shallow clone lacks.
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: dotnet test
      - run: dotnet msbuild install -t:Archive -p:Runtime=${{ matrix.runtime }} -p:Packages=downloads
      - name: Build a spring with the archive
        run: |
          mkdir unpacked && cd unpacked
          if [ "$RUNNER_OS" = Windows ]; then 7z x ../downloads/*.zip; else tar -xzf ../downloads/*.tar.gz; fi
          cd springcad-*
          ./${{ matrix.command }} build samples/valve-spring.toml --format all
          if [ "$GITHUB_REF_TYPE" = tag ]; then
            [ "v$(./${{ matrix.command }} --version | tr -d '\r')" = "$GITHUB_REF_NAME" ]
          fi
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.runtime }}
          path: downloads/*
          if-no-files-found: error

  release:
    if: github.ref_type == 'tag'
    needs: [debian, archive]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - name: Attach the archives to the tag's release
        run: |
          sha256sum springcad-* >SHA256SUMS
          if ! gh release view "$GITHUB_REF_NAME" >/dev/null 2>&1; then
            gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes
          fi
          gh release upload "$GITHUB_REF_NAME" --clobber springcad-* SHA256SUMS
