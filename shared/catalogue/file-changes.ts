import type { CatalogueEntry, EntryFile, EntryFileChange } from "./entry";

/** Who, why and the version are null where the change shows only in the digests. */
export interface TimelineFileChange extends Pick<EntryFileChange, "kind" | "path" | "previousSha256" | "sha256"> {
  version: number | null;
  agent: string | null;
  reason: string | null;
}

/**
 * For each package of a building, the files that it added, replaced or removed. A package also tells of the versions
 * before it that the catalogue lacks, unless an earlier one has done so.
 */
export function fileChangesOf(oldestFirst: CatalogueEntry[]): TimelineFileChange[][] {
  const byPackageId = new Map(oldestFirst.map((entry) => [entry.packageId, entry]));
  const told = new Set<string>();
  return oldestFirst.map((entry) => {
    const all = entry.fileChanges ?? [];
    if (all.length === 0 && entry.previousPackageId === null) return [];
    const recorded = all.filter(({ id, version }) => version === entry.version || !told.has(id));
    for (const { id } of all) told.add(id);
    const explained = new Set(all.filter(({ version }) => version === entry.version).map(({ path }) => path));
    const amended = entry.previousPackageId === null ? undefined : byPackageId.get(entry.previousPackageId);
    const evident = amended ? differences(amended.files, entry.files) : [];
    return [...recorded.map(({ id, ...change }) => change), ...evident.filter(({ path }) => !explained.has(path))];
  });
}

function differences(before: EntryFile[], after: EntryFile[]): TimelineFileChange[] {
  const changes: TimelineFileChange[] = [];
  const unexplained = { version: null, agent: null, reason: null };
  const remaining = new Map(before.map((file) => [file.path, file]));
  for (const file of after) {
    const { path, sha256 } = file;
    const previous = remaining.get(path);
    remaining.delete(path);
    if (!previous) changes.push({ kind: "added", path, previousSha256: null, sha256, ...unexplained });
    else if (differ(previous, file)) {
      changes.push({ kind: "replaced", path, previousSha256: previous.sha256, sha256, ...unexplained });
    }
  }
  for (const { path, sha256: previousSha256 } of remaining.values()) {
    changes.push({ kind: "removed", path, previousSha256, sha256: null, ...unexplained });
  }
  return changes;
}

/** The files of another maker's package have no digest here, and then only another size proves a change. */
function differ(a: EntryFile, b: EntryFile): boolean {
  if (a.sha256 !== null && b.sha256 !== null) return a.sha256 !== b.sha256;
  return a.bytes !== null && b.bytes !== null && a.bytes !== b.bytes;
}
