import type { MenuCommand, ShellEvent } from "../../shared/contract";
import { callShell, onShellEvent } from "../engine/shell";
import { redo, undo, useDepositStore } from "../stores/deposit";
import { openDialog } from "../stores/dialogs";
import { goTo, showScreen } from "../stores/navigation";
import { notifyFailure } from "../stores/notices";
import { useSettings } from "../stores/settings";
import { useWorkspace } from "../stores/workspace";
import { beginDeposit, chooseAndOpen, closeDeposit, mayLeave, openPaths, openSample, saveDepositAs } from "./open";
import { openInTurn } from "./openings";
import { checkSources, chooseAndAdd } from "./sources";

function focusedField(): HTMLInputElement | HTMLTextAreaElement | null {
  const field = document.activeElement;
  return field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement ? field : null;
}

/** A field hands its text over when it loses the focus, which a shortcut or a drop does not take from it. */
function storeTypedText(): void {
  const field = focusedField();
  field?.blur();
  field?.focus({ preventScroll: true });
}

/** What was typed into the focused field is taken back first, as in any editor; then the deposit's edits. */
function undoOrRedo(direction: "undo" | "redo", inDeposit: () => void): void {
  const field = focusedField();
  if (field) {
    const before = field.value;
    document.execCommand(direction);
    if (field.value !== before) return;
  }
  inDeposit();
}

const commands: Record<MenuCommand, () => unknown> = {
  "new-deposit": () => beginDeposit(),
  "open-deposit": () => chooseAndOpen("deposit"),
  "open-package": () => openDialog("open-package"),
  "open-sample": openSample,
  "add-files": () => chooseAndAdd("files"),
  "add-folder": () => chooseAndAdd("folder"),
  "save-as": saveDepositAs,
  "close-deposit": closeDeposit,
  undo: () => undoOrRedo("undo", undo),
  redo: () => undoOrRedo("redo", redo),
  settings: () => openDialog("settings"),
  about: () => openDialog("about"),
  catalogue: () => showScreen({ name: "catalogue" }),
  compare: () => showScreen({ name: "compare" }),
  survey: () => showScreen({ name: "survey" }),
  "step-overview": () => goTo("overview"),
  "step-files": () => goTo("files"),
  "step-inspect": () => goTo("inspect"),
  "step-describe": () => goTo("describe"),
  "step-review": () => goTo("review"),
  "step-export": () => goTo("export"),
};

/** Runs what a menu item, a shortcut or a button stands for. */
export function runCommand(command: MenuCommand): void {
  Promise.resolve(commands[command]()).catch(notifyFailure);
}

async function handle(event: ShellEvent): Promise<void> {
  if (event.type === "engine-stopped") return;
  if (event.type !== "menu" || (event.command !== "undo" && event.command !== "redo")) storeTypedText();
  if (event.type === "menu") runCommand(event.command);
  if (event.type === "open") await openInTurn(event.paths);
  if (event.type === "drop") await openPaths(event.paths, true);
  if (event.type === "closing") await callShell("close", { proceed: await mayLeave() });
}

function present(): void {
  const { language, settings } = useSettings.getState();
  callShell("present", { language, theme: settings.theme, depositOpen: useDepositStore.getState().open }).catch(
    notifyFailure,
  );
}

/** Ties the window to the main process: its events come in, and it learns what its menus and a restart need. */
export function connectShell(): void {
  onShellEvent((event) => void handle(event).catch(notifyFailure));
  present();
  useSettings.subscribe(present);
  useDepositStore.subscribe(({ open }, before) => open !== before.open && present());
  useWorkspace.subscribe(({ path, saveState }, before) => {
    const saved = saveState === "saved" && before.saveState !== "saved";
    if (path !== before.path || saved) callShell("working", { path }).catch(notifyFailure);
  });
  window.addEventListener("focus", () => void checkSources().catch(() => undefined));
}
