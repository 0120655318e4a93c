appId: io.datestone.app
productName: Datestone
copyright: The Datestone contributors, MIT licence
artifactName: Datestone-${version}-${os}-${arch}.${ext}
icon: assets/icon/icon.png
directories:
  output: release
publish: null
# There are no native addons.
npmRebuild: false
asar: true

files:
  - dist/node/**
  - dist/renderer/**
  - LICENSE
  # The engine loads these packages' Node builds alone.
  - "!node_modules/web-ifc/{web-ifc-api.js,web-ifc-api-node.js,web-ifc-api-iife.js,web-ifc.wasm,web-ifc-mt.wasm,web-ifc-mt.worker.js}"
  - "!node_modules/oxigraph/web*"

# Beside the program, where it can be read without starting it.
extraResources:
  - { from: dist/renderer/THIRD-PARTY-NOTICES.txt, to: THIRD-PARTY-NOTICES.txt }

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  # Flipping a fuse breaks the signature, and an Apple Silicon Mac kills a program whose signature is broken.
  resetAdHocDarwinSignature: true

# Each system has an installer, and an archive that runs wherever it is unpacked.
win:
  target: [nsis, zip]
  extraResources:
    - { from: assets/installer/datestone.cmd, to: bin/datestone.cmd }
nsis:
  oneClick: false
  # For the present user, which needs no administrator, unless they choose all users.
  perMachine: false
  allowToChangeInstallationDirectory: true
  include: assets/installer/file-types.nsh

mac:
  target:
    - { target: dmg, arch: [arm64, x64] }
    - { target: zip, arch: [arm64, x64] }
  category: public.app-category.productivity
  minimumSystemVersion: "13.0"
  # Signed ad hoc. The hardened runtime serves notarisation, which needs an Apple developer's certificate.
  identity: "-"
  hardenedRuntime: false
  extraResources:
    - { from: assets/installer/datestone, to: bin/datestone }
  fileAssociations:
    - { ext: datestone, name: Datestone deposit, role: Editor, rank: Owner }
    - { ext: e57, name: E57 scan, role: Viewer, rank: Alternate }
    - { ext: ifc, name: IFC model, role: Viewer, rank: Alternate }
    - { ext: ifczip, name: Zipped IFC model, role: Viewer, rank: Alternate }

linux:
  target: [AppImage, deb, tar.gz]
  executableName: datestone-app
  category: Graphics
  maintainer: The Datestone contributors
  extraResources:
    - { from: assets/installer/datestone, to: bin/datestone }
  fileAssociations:
    - { ext: datestone, name: Datestone deposit, mimeType: application/x-datestone }
  # Offered for these, without redefining the endings that other programs have registered.
  mimeTypes: [model/e57, application/x-ifc, application/x-extension-ifc, application/x-ifczip]
