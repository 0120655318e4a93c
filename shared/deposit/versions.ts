// How a deposit differs from the package that it amends.
import type { Deposit, Description, FileChange, PreviousPackage, RecordedFileChange } from "./deposit";

/** The version that the deposit's next package will have. */
export function nextVersion({ previousPackage }: Pick<Deposit, "previousPackage">): number {
  return (previousPackage?.version ?? 0) + 1;
}

/** What a deposit keeps of the package that it was reopened from, so that it can tell what has changed since. */
export function previousPackageOf(identity: Omit<PreviousPackage, "content">, packed: Deposit): PreviousPackage {
  const files = packed.files.flatMap(({ path, inspection }) => (inspection ? { path, sha256: inspection.sha256 } : []));
  return { ...identity, content: { files, asset: packed.asset } };
}

/** A change, and the record of who made it and why if there is one yet. */
export interface ExplainedChange extends FileChange {
  record?: RecordedFileChange;
}

const changeKey = ({ path, previousSha256, sha256 }: FileChange): string => `${previousSha256} ${sha256} ${path}`;

/**
 * Null where it cannot be told: in a first version, and in a deposit that the first release reopened. A file that has
 * not been read yet is passed over, because its digest is not known.
 */
export function changedFiles(deposit: Deposit): ExplainedChange[] | null {
  const content = deposit.previousPackage?.content;
  if (!content) return null;
  const before = new Map(content.files.map(({ path, sha256 }) => [path, sha256]));
  const changes: FileChange[] = [];
  for (const { path, inspection } of deposit.files) {
    const previousSha256 = before.get(path) ?? null;
    before.delete(path);
    if (!inspection || inspection.sha256 === previousSha256) continue;
    changes.push({ kind: previousSha256 ? "replaced" : "added", path, previousSha256, sha256: inspection.sha256 });
  }
  for (const [path, previousSha256] of before) changes.push({ kind: "removed", path, previousSha256, sha256: null });

  const ofThisVersion = deposit.fileChanges.filter(({ version }) => version === nextVersion(deposit));
  const records = new Map(ofThisVersion.map((record) => [changeKey(record), record]));
  return changes.map((change) => ({ ...change, record: records.get(changeKey(change)) }));
}

export function unexplainedChanges(deposit: Deposit): FileChange[] {
  return (changedFiles(deposit) ?? []).filter(({ record }) => !record);
}

/** Records who made these changes and why, in place of any earlier reason for them. */
export function explainChanges(
  deposit: Deposit,
  changes: FileChange[],
  { agent, reason, time }: Pick<RecordedFileChange, "agent" | "reason" | "time">,
  newId: () => string,
): Deposit {
  const version = nextVersion(deposit);
  const explained = new Set(changes.map(changeKey));
  const kept = deposit.fileChanges.filter((record) => record.version !== version || !explained.has(changeKey(record)));
  const records = changes.map(({ kind, path, previousSha256, sha256 }): RecordedFileChange => {
    return { id: newId(), version, kind, path, previousSha256, sha256, time, agent, reason };
  });
  return { ...deposit, fileChanges: [...kept, ...records] };
}

/** The changes that a package states: those of earlier versions, and those of this one that were not taken back. */
export function recordedChanges(deposit: Deposit): RecordedFileChange[] {
  const earlier = deposit.fileChanges.filter(({ version }) => version < nextVersion(deposit));
  return [...earlier, ...(changedFiles(deposit) ?? []).flatMap(({ record }) => record ?? [])];
}

export interface ValueChange {
  element: string;
  before: string[];
  after: string[];
}

/** How the building's description differs from that of the version before. */
export function changedValues({ previousPackage, asset }: Deposit): ValueChange[] {
  const previous = previousPackage?.content?.asset;
  if (!previous) return [];
  const texts = (description: Description, element: string): string[] =>
    Object.hasOwn(description, element) ? description[element].map(({ text }) => text) : [];
  return [...new Set([...Object.keys(previous), ...Object.keys(asset)])]
    .map((element) => ({ element, before: texts(previous, element), after: texts(asset, element) }))
    .filter(({ before, after }) => JSON.stringify(before) !== JSON.stringify(after));
}
