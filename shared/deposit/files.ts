import { isOutdated } from "../formats";
import { foldedName, foldersAbove } from "../paths";
import type { Deposit, DepositFile, Omission } from "./deposit";
import { completeUpgrade } from "./upgrade";

/**
 * Adds files, leaving out those that are there already. If a path is taken by an earlier file, or a file stands where
 * a folder is needed, the newcomer's top folder (or the file itself) gets a number. Those are returned as `renamed`.
 */
export function addFiles(
  deposit: Deposit,
  found: { files: DepositFile[]; omissions: Omission[] },
): { deposit: Deposit; added: DepositFile[]; renamed: { from: string; to: string }[] } {
  const sources = new Set(deposit.files.map((file) => file.source));
  const fresh = found.files.filter(({ source }) => !sources.has(source) && sources.add(source));
  const [earlier, placed] = [new Places(), new Places()];
  for (const file of deposit.files) earlier.add(foldedName(file.path));
  // Newcomers that differ only in case may share a folder on their own drive. The export renames those.
  const clashes = (path: string): boolean => placed.isTaken(path) || earlier.isTaken(foldedName(path));

  const renamed: { from: string; to: string }[] = [];
  const added = fresh.map((file) => {
    let path = file.path;
    for (let n = 2; clashes(path); n++) path = numbered(file.path, n);
    placed.add(path);
    if (path !== file.path) renamed.push({ from: file.path, to: path });
    return { ...file, path };
  });
  const omitted = new Set(deposit.omissions.map(({ path }) => path));
  // What has returned, or was replaced by a file of its name, is no longer left out.
  const arrived = new Set(added.map(({ path }) => path));
  const stillOut = deposit.omissions.filter(
    ({ path, file }) => !arrived.has(path) && !(file && sources.has(file.source)),
  );
  const omissions = [...stillOut, ...found.omissions.filter(({ path }) => !omitted.has(path))];
  return { deposit: { ...deposit, files: [...deposit.files, ...added], omissions }, added, renamed };
}

class Places {
  readonly #files = new Set<string>();
  readonly #folders = new Set<string>();

  add(path: string): void {
    this.#files.add(path);
    for (const folder of foldersAbove([path])) this.#folders.add(folder);
  }

  isTaken(path: string): boolean {
    return this.#folders.has(path) || [path, ...foldersAbove([path])].some((place) => this.#files.has(place));
  }
}

function numbered(path: string, n: number): string {
  return path.replace(path.includes("/") ? /(?=\/)/ : /(?<=.)(?=\.[^.]*$)|$/, ` (${n})`);
}

/** The path that a file would have had if `addFiles` had not numbered it; null if it was not. */
export function pathBeforeNumbering({ path, source }: DepositFile): string | null {
  const plain = path.replace(path.includes("/") ? / \(\d+\)(?=\/)/ : / \(\d+\)(?=(\.[^.]*)?$)/, "");
  return plain !== path && source.replaceAll("\\", "/").endsWith(`/${plain}`) ? plain : null;
}

/** Takes files out of the deposit, with everything that refers to them. */
export function removeFiles(deposit: Deposit, ids: ReadonlySet<string>): Deposit {
  const stays = (id: string | null): boolean => id === null || !ids.has(id);
  const files = deposit.files.filter(({ id }) => stays(id));
  return {
    ...deposit,
    files,
    omissions: files.length > 0 ? deposit.omissions : [],
    relations: deposit.relations.filter(({ from, to }) => stays(from) && stays(to)),
    activities: deposit.activities.map((activity) => ({
      ...activity,
      inputs: activity.inputs.filter(stays),
      outputs: activity.outputs.filter(stays),
    })),
    decisions: deposit.decisions.filter(({ fileId }) => stays(fileId)),
    alignments: deposit.alignments.filter(({ scan, model }) => stays(scan.fileId) && stays(model.fileId)),
    measurements: deposit.measurements?.filter(({ from, to }) => stays(from.fileId) && stays(to.fileId)),
    comparisons: deposit.comparisons.filter(
      ({ original, derivative }) => stays(original.fileId) && stays(derivative.fileId),
    ),
    conceptLinks: deposit.conceptLinks.filter(({ fileId }) => stays(fileId)),
  };
}

/** Changes some files, by id. The others stay the very objects that they were. */
export function patchFiles(deposit: Deposit, patches: ReadonlyMap<string, Partial<DepositFile>>): Deposit {
  if (patches.size === 0) return deposit;
  return {
    ...deposit,
    files: deposit.files.map((file) => (patches.has(file.id) ? { ...file, ...patches.get(file.id) } : file)),
  };
}

/** Whether a file has never been read, or was read before its reader improved. */
export function needsReading({ inspection }: DepositFile): boolean {
  return !inspection || isOutdated(inspection);
}

/** Takes in new inspections, by file id. What people typed and decided stays. */
export function withInspections(deposit: Deposit, results: ReadonlyMap<string, Partial<DepositFile>>): Deposit {
  return completeUpgrade(patchFiles(deposit, results));
}
