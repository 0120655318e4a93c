import type { SavedDeposit } from "../../shared/contract";
import type { Deposit, DepositFile } from "../../shared/deposit";
import { newQueue, toFailureData } from "../../shared/io";
import { callEngine } from "../engine/client";
import { t } from "../i18n";
import { currentDeposit, newId, useDepositStore } from "../stores/deposit";
import { notify, notifyFailure } from "../stores/notices";
import { useWorkspace } from "../stores/workspace";

/** A deposit file, and what it holds. A revision of null means that there is no file yet. */
export interface SaveTarget {
  path: string;
  revision: string | null;
  deposit: Deposit;
}

const delayMs = 200;
const retryMs = 5000;
const writer = newId();

let target: SaveTarget | null = null;
/** The files that the engine has from the last save. */
let sent = new Set<DepositFile>();
let timer: number | undefined;
const inTurn = newQueue();

/** Says where the deposit that is being opened is saved; null when none is open. */
export function saveTo(next: SaveTarget | null): void {
  target = next;
}

/** Saves what is unsaved, to another file if one is named. It never throws: the answer says whether it succeeded. */
export function saveNow(movedTo?: string): Promise<boolean> {
  return inTurn(() => save(movedTo));
}

function saveSoon(afterMs: number): void {
  timer ??= window.setTimeout(() => {
    timer = undefined;
    void saveNow();
  }, afterMs);
}

async function save(movedTo?: string): Promise<boolean> {
  const [before, deposit] = [target, currentDeposit()];
  if (!before) return true;
  try {
    const saved = movedTo || deposit !== before.deposit ? await write(deposit, before, movedTo) : before;
    // Another deposit was opened meanwhile, and must not take over this one's file.
    if (target !== before) return true;
    target = { ...saved, deposit };
    useWorkspace.setState({ path: saved.path, saveState: currentDeposit() === deposit ? "saved" : "saving" });
    if (saved.path !== (movedTo ?? before.path)) {
      notify(
        "warning",
        t("{path} was changed by another program.", { path: before.path }),
        t("Nothing is lost: your work is now saved as {path}.", { path: saved.path }),
      );
    }
    return true;
  } catch (error) {
    if (movedTo || useWorkspace.getState().saveState !== "failed") notifyFailure(error);
    if (!movedTo && target === before) useWorkspace.setState({ saveState: "failed" });
    saveSoon(retryMs);
    return false;
  }
}

async function write(
  { files, ...deposit }: Deposit,
  { path, revision }: SaveTarget,
  movedTo?: string,
): Promise<SavedDeposit> {
  const request = {
    writer,
    deposit,
    ...(movedTo ? { path: movedTo, movedFrom: path, revision: null } : { path, revision }),
  };
  const changes = files.map((file) => (sent.has(file) ? file.id : file));
  // If this save fails, it is unknown what the engine has.
  sent = new Set();
  // An engine that has died, or has started anew, is sent everything.
  const first = await callEngine("workspace", "saveDeposit", { ...request, files: changes }).catch((error) =>
    toFailureData(error).kind === "engine-stopped" ? null : Promise.reject(error),
  );
  const saved = first ?? (await callEngine("workspace", "saveDeposit", { ...request, files }));
  sent = new Set(files);
  return saved as SavedDeposit;
}

export function startAutosave(): void {
  useDepositStore.subscribe(({ deposit }) => {
    if (!target || deposit === target.deposit) return;
    if (useWorkspace.getState().saveState === "saved") useWorkspace.setState({ saveState: "saving" });
    saveSoon(delayMs);
  });
}
