import { resourceChanges, withTouches, type ChangeKind, type DatasetChanges } from "../../../shared/catalogue";
import { phrase } from "../../../shared/i18n";
import { Failure } from "../../../shared/io";
import { rebuild, versionsUpTo } from "./dataset-store";
import type { Holdings } from "./holdings";

/** Without `to`, up to the latest version; without `from`, against the version before that. */
export async function datasetChanges(
  catalogue: string,
  { name, from, to }: { name: string; from?: number; to?: number },
  holdings: Holdings,
): Promise<DatasetChanges> {
  const versions = await versionsUpTo(catalogue, name, to);
  if (from !== undefined && !(from >= 1 && from < versions.length)) {
    const message = phrase('Version {version} of "{name}" does not come before version {latest}.', {
      version: from,
      name,
      latest: versions.length,
    });
    throw new Failure("invalid", message, "Compare an earlier version with a later one.");
  }
  const earlier = versions.slice(0, from ?? -1);
  const before = await rebuild(catalogue, earlier);
  const after = await rebuild(catalogue, versions.slice(earlier.length), before);
  const changes = earlier.length > 0 ? withTouches(resourceChanges(before, after), holdings.buildings) : [];
  const count = (kind: ChangeKind): number => changes.filter((change) => change.kind === kind).length;
  return {
    from: earlier.at(-1) ?? null,
    to: versions[versions.length - 1],
    counts: { inserted: count("inserted"), deleted: count("deleted"), changed: count("changed") },
    changes,
  };
}
