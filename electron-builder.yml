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

fileAssociations:
  - { ext: datestone, name: Datestone deposit, mimeType: application/x-datestone, role: Editor, rank: Owner }
  - { ext: e57, name: E57 scan, mimeType: model/e57, role: Viewer, rank: Alternate }
  - { ext: ifc, name: IFC model, mimeType: application/x-ifc, role: Viewer, rank: Alternate }
  - { ext: ifczip, name: Zipped IFC model, mimeType: application/x-ifczip, role: Viewer, rank: Alternate }

win:
  target: nsis
nsis:
  oneClick: false
  # File associations are registered only by an installation for all users.
  perMachine: true
  allowToChangeInstallationDirectory: true

mac:
  target: [{ target: dmg, arch: [arm64, x64] }]
  category: public.app-category.productivity

linux:
  target: [AppImage, deb]
  executableName: datestone-app
  category: Graphics
  maintainer: The Datestone contributors
