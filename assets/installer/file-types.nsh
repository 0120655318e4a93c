; Datestone owns .datestone, and only offers itself under "Open with" for scans and models.
; electron-builder's own fileAssociations would take those from the user's other programs.

!macro offerToOpen EXTENSION DESCRIPTION
  WriteRegStr SHELL_CONTEXT "Software\Classes\Datestone.${EXTENSION}" "" "${DESCRIPTION}"
  WriteRegStr SHELL_CONTEXT "Software\Classes\Datestone.${EXTENSION}\DefaultIcon" "" "$INSTDIR\${APP_EXECUTABLE_FILENAME},0"
  WriteRegStr SHELL_CONTEXT "Software\Classes\Datestone.${EXTENSION}\shell\open\command" "" '"$INSTDIR\${APP_EXECUTABLE_FILENAME}" "%1"'
  WriteRegStr SHELL_CONTEXT "Software\Classes\.${EXTENSION}\OpenWithProgids" "Datestone.${EXTENSION}" ""
!macroend

!macro withdrawOffer EXTENSION
  DeleteRegValue SHELL_CONTEXT "Software\Classes\.${EXTENSION}\OpenWithProgids" "Datestone.${EXTENSION}"
  DeleteRegKey SHELL_CONTEXT "Software\Classes\Datestone.${EXTENSION}"
!macroend

!macro tellExplorer
  ; SHCNE_ASSOCCHANGED
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

!macro customInstall
  !insertmacro offerToOpen "datestone" "Datestone deposit"
  WriteRegStr SHELL_CONTEXT "Software\Classes\.datestone" "" "Datestone.datestone"
  !insertmacro offerToOpen "e57" "E57 scan"
  !insertmacro offerToOpen "ifc" "IFC model"
  !insertmacro offerToOpen "ifczip" "Zipped IFC model"
  !insertmacro tellExplorer
!macroend

!macro customUnInstall
  !insertmacro withdrawOffer "datestone"
  DeleteRegKey SHELL_CONTEXT "Software\Classes\.datestone"
  !insertmacro withdrawOffer "e57"
  !insertmacro withdrawOffer "ifc"
  !insertmacro withdrawOffer "ifczip"
  !insertmacro tellExplorer
!macroend
