import { Menu, type ContextMenuParams, type MenuItemConstructorOptions } from "electron";
import type { MenuCommand } from "../../shared/contract";
import type { Translator } from "../../shared/i18n";

const mac = process.platform === "darwin";
const windows = process.platform === "win32";
const separator: MenuItemConstructorOptions = { type: "separator" };

export function buildMenu(t: Translator["t"], depositOpen: boolean, send: (command: MenuCommand) => void): Menu {
  const item = (id: MenuCommand, label: string, accelerator?: string, enabled = true): MenuItemConstructorOptions => ({
    id,
    label,
    accelerator,
    enabled,
    click: () => send(id),
  });
  const file = [
    item("new-deposit", t("New deposit"), "CmdOrCtrl+N"),
    item("open-deposit", t("Open a deposit…"), "CmdOrCtrl+O"),
    item("open-package", t("Open a package…"), "CmdOrCtrl+Shift+O"),
    item("open-sample", t("Open the sample")),
    separator,
    item("add-folder", t("Add a folder…"), "CmdOrCtrl+Shift+I", depositOpen),
    item("add-files", t("Add files…"), "CmdOrCtrl+I", depositOpen),
    separator,
    item("save-as", t("Save deposit as…"), "CmdOrCtrl+Shift+S", depositOpen),
    item("close-deposit", t("Close deposit"), "CmdOrCtrl+W", depositOpen),
    separator,
    item("settings", t("Settings…"), "CmdOrCtrl+,"),
    ...(mac ? [] : [{ role: "quit", label: t("Quit") } as const]),
  ];
  const edit: MenuItemConstructorOptions[] = [
    item("undo", t("Undo"), "CmdOrCtrl+Z"),
    item("redo", t("Redo"), windows ? "Ctrl+Y" : "CmdOrCtrl+Shift+Z"),
    // An item shows one key, so a hidden one holds the other that people know.
    ...(mac ? [] : [{ ...item("redo", t("Redo"), windows ? "Ctrl+Shift+Z" : "Ctrl+Y"), visible: false }]),
    separator,
    { role: "cut", label: t("Cut") },
    { role: "copy", label: t("Copy") },
    { role: "paste", label: t("Paste") },
    { role: "selectAll", label: t("Select all") },
  ];
  const go = [
    item("step-overview", t("Overview"), "CmdOrCtrl+9", depositOpen),
    item("step-files", t("Files"), "CmdOrCtrl+1", depositOpen),
    item("step-inspect", t("Inspect"), "CmdOrCtrl+2", depositOpen),
    item("step-describe", t("Describe"), "CmdOrCtrl+3", depositOpen),
    item("step-review", t("Review"), "CmdOrCtrl+4", depositOpen),
    item("step-export", t("Export"), "CmdOrCtrl+5", depositOpen),
    separator,
    item("catalogue", t("Catalogue"), "CmdOrCtrl+6"),
    item("compare", t("Compare"), "CmdOrCtrl+7"),
    item("survey", t("Check the survey"), "CmdOrCtrl+8", depositOpen),
  ];
  const macWindow: MenuItemConstructorOptions[] = [
    { role: "minimize", label: t("Minimise") },
    { role: "zoom", label: t("Zoom the window") },
    separator,
  ];
  const view: MenuItemConstructorOptions[] = [
    ...(mac ? macWindow : []),
    { role: "zoomIn", label: t("Larger text") },
    { role: "zoomIn", accelerator: "CmdOrCtrl+=", visible: false },
    { role: "zoomOut", label: t("Smaller text") },
    { role: "resetZoom", label: t("Normal text") },
    { role: "togglefullscreen", label: t("Full screen") },
  ];
  return Menu.buildFromTemplate([
    ...(mac ? [{ role: "appMenu" } as const] : []),
    { label: t("File"), submenu: file },
    { label: t("Edit"), submenu: edit },
    { label: t("Go"), submenu: go },
    { label: t("Window"), submenu: view },
    { label: t("Help"), role: "help", submenu: [item("about", t("About Datestone"))] },
  ]);
}

/** For a right click in a field or on selected text. Elsewhere there is none, as the 3D view pans with that button. */
export function buildContextMenu(t: Translator["t"], clicked: ContextMenuParams): Menu | null {
  const { isEditable, selectionText, editFlags } = clicked;
  const copy: MenuItemConstructorOptions = { role: "copy", label: t("Copy"), enabled: editFlags.canCopy };
  if (!isEditable) return selectionText.trim() ? Menu.buildFromTemplate([copy]) : null;
  return Menu.buildFromTemplate([
    { role: "cut", label: t("Cut"), enabled: editFlags.canCut },
    copy,
    { role: "paste", label: t("Paste"), enabled: editFlags.canPaste },
    separator,
    { role: "selectAll", label: t("Select all"), enabled: editFlags.canSelectAll },
  ]);
}
