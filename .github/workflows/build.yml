name: Test and build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24, cache: npm }
      - run: sudo apt-get update && sudo apt-get install -y xvfb xauth libgtk-3-0t64 libnss3 libasound2t64 libgbm1 libxss1 libxtst6 libxml2-utils python3-xmlschema proj-bin parallel strace time
      - run: npm ci --ignore-scripts
      # The job fails here if the official Electron cannot be had, so the tests never fall back to the old one.
      - run: node node_modules/electron/install.js && test -x node_modules/electron/dist/electron
      - run: npm test
        env: { DATESTONE_SLOW_TESTS: 1 }
      - uses: actions/upload-artifact@v4
        if: failure()
        with: { name: test-results, path: test-results }

  test-desktops:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    defaults:
      # On Windows this shell brings unzip and GNU tar, which the tests check packages with.
      run: { shell: bash }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24, cache: npm }
      - run: npm ci --ignore-scripts
      - run: npm run build
      - run: npm run test:unit
      - run: npm run test:e2e
        if: ${{ !cancelled() }}
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: test-results-${{ matrix.os }}
          path: test-results

  installers:
    needs: test
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24, cache: npm }
      - run: npm run package
        env:
          DATESTONE_HOMEPAGE: ${{ github.server_url }}/${{ github.repository }}

      - name: Start the Linux builds
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update && sudo apt-get install -y xvfb xauth libfuse2t64 ./release/*.deb
          xvfb-run -a node scripts/try-build.mjs /opt/Datestone/datestone-app
          /opt/Datestone/resources/bin/datestone --version
          # Ubuntu shuts user namespaces to a program that was not installed with a profile.
          xvfb-run -a node scripts/try-build.mjs release/*.AppImage --no-sandbox
          tar -xzf release/*.tar.gz -C "$RUNNER_TEMP"
          xvfb-run -a node scripts/try-build.mjs "$RUNNER_TEMP"/Datestone-*/datestone-app --no-sandbox

      - name: Start the Windows builds
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $PSNativeCommandUseErrorActionPreference = $true
          Start-Process (Get-Item release/*.exe).FullName -ArgumentList '/S', '/currentuser' -Wait
          Expand-Archive (Get-Item release/*.zip).FullName "$env:RUNNER_TEMP/portable"
          foreach ($folder in "$env:LOCALAPPDATA/Programs/Datestone", "$env:RUNNER_TEMP/portable") {
            node scripts/try-build.mjs "$folder/Datestone.exe"
            & "$folder/resources/bin/datestone.cmd" --version
          }

      - name: Start the macOS builds
        if: runner.os == 'macOS'
        run: |
          sudo softwareupdate --install-rosetta --agree-to-license
          for build in release/*.dmg release/*.zip; do
            folder=$(mktemp -d)
            case "$build" in
              *.dmg) hdiutil attach "$build" -nobrowse -mountpoint "$folder" ;;
              *.zip) ditto -x -k "$build" "$folder" ;;
            esac
            codesign --verify --deep --strict "$folder/Datestone.app"
            node scripts/try-build.mjs "$folder/Datestone.app/Contents/MacOS/Datestone"
            "$folder/Datestone.app/Contents/Resources/bin/datestone" --version
          done

      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ matrix.os }}
          path: |
            release/*.AppImage
            release/*.deb
            release/*.tar.gz
            release/*.dmg
            release/*.exe
            release/*.zip
