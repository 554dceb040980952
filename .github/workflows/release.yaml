name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, binary: tasca-linux-x64 }
          - { os: macos-latest, binary: tasca-macos-arm64 }
          - { os: windows-latest, binary: tasca-windows-x64.exe }
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: denoland/setup-deno@v2
        with:
          deno-version: 2.9.6
      - run: deno task compile --output dist/${{ matrix.binary }}
      # The source and Deno's cache are out of reach, so this passes only if all that is needed is inside the binary.
      - name: Digest a sample with the binary alone
        run: |
          mkdir ../trial
          cp dist/${{ matrix.binary }} samples/url-feed-11.jpg ../trial
          rm -rf cli clients loaders ocr pocket static
          cd ../trial
          DENO_DIR=empty ./${{ matrix.binary }} digest url-feed-11.jpg --offline --json --data pocket | tee result.json
          grep -q '"resolved_url":"https://github.com/BurntSushi/ripgrep"' result.json
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.binary }}
          path: dist/${{ matrix.binary }}

  publish:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" tasca-* --repo "$GITHUB_REPOSITORY" --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
