import { existsSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import type { OpenOutcome, SavedDeposit } from "../../../shared/contract";
import type { Deposit } from "../../../shared/deposit";
import { phrase } from "../../../shared/i18n";
import { Failure, toFailureData } from "../../../shared/io";
import { isDepositPath, loadDeposit, revisionOnDisk, saveDeposit } from "../deposit";
import { writeFileAtomically } from "../io";

const backupEveryMs = 60_000;
const lastBackup = new Map<string, number>();

const backupOf = (path: string): string => `${path}.backup`;

/** The first free name like `House (copy 2).datestone` beside a deposit. */
function siblingOf(path: string, label: string): string {
  for (let n = 1; ; n++) {
    const sibling = path.replace(/\.datestone$/i, () => ` (${label}${n > 1 ? ` ${n}` : ""}).datestone`);
    if (!existsSync(sibling)) return sibling;
  }
}

/** Call only while `path` is known to be whole. A folder that takes no backup must not stop the work. */
async function backUp(path: string): Promise<void> {
  lastBackup.set(path, Date.now());
  await readFile(path)
    .then((bytes) => writeFileAtomically(backupOf(path), bytes))
    .catch(() => undefined);
}

function requireDepositPath(path: string): void {
  if (isDepositPath(path)) return;
  throw new Failure(
    "invalid",
    phrase("{path} is not the name of a deposit.", { path }),
    "A deposit's name ends in .datestone.",
  );
}

export async function openDepositFile(path: string, fromBackup: boolean): Promise<OpenOutcome> {
  requireDepositPath(path);
  if (fromBackup) {
    const { deposit } = await loadDeposit(backupOf(path));
    const recovered = siblingOf(path, "recovered");
    return { opened: { deposit, path: recovered, revision: await saveDeposit(recovered, deposit) } };
  }
  try {
    const { deposit, revision } = await loadDeposit(path);
    await backUp(path);
    return { opened: { deposit, path, revision } };
  } catch (error) {
    const backup = await stat(backupOf(path)).catch(() => null);
    const unreadable = toFailureData(error);
    if (unreadable.kind !== "damaged" || !backup) throw error;
    return { unreadable, backupSaved: backup.mtime.toISOString() };
  }
}

/**
 * Saves without ever destroying what someone else saved, or what cannot be read: in that case the deposit goes to a
 * copy. This needs no lock, so a crash leaves nothing behind that would keep the deposit shut.
 */
export async function saveDepositFile(
  path: string,
  deposit: Deposit,
  writer: string,
  revision: string | null,
): Promise<SavedDeposit> {
  requireDepositPath(path);
  let target = path;
  if (revision !== null && existsSync(path)) {
    const found = await revisionOnDisk(path);
    // The writer's own later revision is there if the engine died between saving and answering.
    if (found !== revision && !found?.startsWith(writer)) target = siblingOf(path, "copy");
  }
  const saved = await saveDeposit(target, deposit, writer);
  if (Date.now() - (lastBackup.get(target) ?? 0) > backupEveryMs) await backUp(target);
  return { path: target, revision: saved };
}
