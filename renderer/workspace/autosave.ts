import type { SavedDeposit } from "../../shared/contract/workspace";
import type { Deposit, DepositFile } from "../../shared/deposit/deposit";
import { toFailureData } from "../../shared/io/failure";
import { callEngine } from "../engine/client";
import { t } from "../i18n";
import { currentDeposit, newId, useDepositStore } from "../stores/deposit";
import { notify } from "../stores/notices";
import { useWorkspace } from "../stores/workspace";

const delayMs = 200;
const retryMs = 5000;
const writer = newId();

let saved: { deposit: Deposit; revision: string | null } | null = null;
/** The files that the engine has from the last save. */
let sent = new Set<DepositFile>();
let timer: number | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Says what the deposit file holds. A revision of null means that there is no file yet. */
export function markSaved(deposit: Deposit, revision: string | null): void {
  saved = { deposit, revision };
}

/** Saves what is unsaved, to another file if one is named. It never throws: the answer says whether all is saved. */
export function saveNow(movedTo?: string): Promise<boolean> {
  const saving = queue.then(() => save(movedTo));
  queue = saving;
  return saving;
}

function saveSoon(afterMs: number): void {
  timer ??= window.setTimeout(() => {
    timer = undefined;
    void saveNow();
  }, afterMs);
}

async function save(movedTo?: string): Promise<boolean> {
  const { path, saveState } = useWorkspace.getState();
  const deposit = currentDeposit();
  if (!path || !saved) return true;
  try {
    if (movedTo || deposit !== saved.deposit) {
      const result = await write(
        deposit,
        movedTo ? { path: movedTo, movedFrom: path, revision: null } : { path, revision: saved.revision },
      );
      markSaved(deposit, result.revision);
      useWorkspace.setState({ path: result.path });
      if (result.path !== (movedTo ?? path)) {
        notify(
          "warning",
          t("{path} was changed by another program.", { path }),
          t("Nothing is lost: your work is now saved as {path}.", { path: result.path }),
        );
      }
    }
    useWorkspace.setState({ saveState: currentDeposit() === deposit ? "saved" : "saving" });
    return true;
  } catch (error) {
    const { kind, message, advice } = toFailureData(error);
    const firstStop = kind === "engine-stopped" && saveState !== "failed";
    if (movedTo || (saveState !== "failed" && !firstStop)) notify("error", message, advice);
    if (!movedTo) useWorkspace.setState({ saveState: "failed" });
    if (firstStop) return save(movedTo);
    saveSoon(retryMs);
    return false;
  }
}

async function write(
  { files, ...deposit }: Deposit,
  target: { path: string; movedFrom?: string; revision: string | null },
): Promise<SavedDeposit> {
  const request = { ...target, writer, deposit };
  const changes = files.map((file) => (sent.has(file) ? file.id : file));
  // If this save fails, it is unknown what the engine has.
  sent = new Set();
  const result =
    (await callEngine("workspace", "saveDeposit", { ...request, files: changes })) ??
    (await callEngine("workspace", "saveDeposit", { ...request, files }));
  sent = new Set(files);
  return result as SavedDeposit;
}

export function startAutosave(): void {
  useDepositStore.subscribe(({ deposit, open }) => {
    if (!open || deposit === saved?.deposit) return;
    if (useWorkspace.getState().saveState === "saved") useWorkspace.setState({ saveState: "saving" });
    saveSoon(delayMs);
  });
}
