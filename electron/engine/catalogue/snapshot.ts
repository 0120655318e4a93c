import { randomUUID } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import {
  buildingsOf,
  catalogueTriples,
  distinct,
  snapshotPlan,
  withoutPaths,
  withoutSourcePath,
  type Dataset,
  type DatasetVersion,
  type SnapshotFacts,
  type SnapshotFile,
  type Triple,
} from "../../../shared/catalogue";
import { phrase } from "../../../shared/i18n";
import { Failure, throwIfCancelled, type Job } from "../../../shared/io";
import { writePackage } from "../sip";
import { listDatasets, rebuild, versionFolder, versionText } from "./dataset-store";
import { loadHoldings } from "./holdings";
import { checkStore, entryName, entryText, markerName, markerText, previewName } from "./store";

/** Exports the whole catalogue as a bag. Stored files never change, so other programs may go on writing meanwhile. */
export async function writeSnapshot(catalogue: string, out: string, job: Job): Promise<SnapshotFacts> {
  if (!(await checkStore(catalogue))) {
    throw new Failure(
      "invalid",
      phrase("There is no catalogue in {catalogue} yet.", { catalogue }),
      "Export or add a package first.",
    );
  }
  const holdings = await loadHoldings(catalogue, job);
  const { damaged } = holdings;
  if (damaged.length > 0) {
    const message = phrase("A snapshot would be incomplete, because these files cannot be read:\n{files}", {
      files: damaged.slice(0, 10).join("\n"),
    });
    throw new Failure("damaged", message, "Add their packages again, or move those files out of the catalogue.");
  }
  const observed = await listDatasets(catalogue);
  for (const dataset of observed) await proveVersions(catalogue, dataset, job);

  const datasets = observed.map(({ name, versions }) => ({ name, versions: versions.map(withoutSourcePath) }));
  const entries = [...holdings.entries.values()].map(withoutPaths);
  const buildings = buildingsOf(entries);
  const stored = (name: string): SnapshotFile => ({ name, content: () => readFileSync(path.join(catalogue, name)) });
  const previews = distinct(entries.flatMap((entry) => entry.previews)).map(previewName);
  const versionFiles = (version: DatasetVersion): SnapshotFile[] => [
    { name: `${versionFolder(version)}/version.json`, content: () => versionText(version) },
    stored(`${versionFolder(version)}/inserted.nt`),
    stored(`${versionFolder(version)}/deleted.nt`),
  ];
  const files = [
    { name: markerName, content: () => markerText },
    ...entries.map((entry) => ({ name: entryName(entry.key), content: () => entryText(entry) })),
    ...previews.filter((name) => existsSync(path.join(catalogue, name))).map(stored),
    ...datasets.flatMap(({ versions }) => versions.flatMap(versionFiles)),
  ];
  const counts = { buildings: buildings.length, packages: entries.length, datasets: datasets.length };
  const about = { id: randomUUID(), created: new Date().toISOString(), ...counts };
  const plan = snapshotPlan(about, files, () => catalogueTriples(buildings, datasets));
  const written = await writePackage(plan, out, job);
  return { path: written.path, ...counts };
}

/** A sound latest version says nothing of statements that were deleted on the way, and a restore checks every version. */
async function proveVersions(catalogue: string, { versions }: Dataset, job: Job): Promise<void> {
  let graph: Triple[] = [];
  for (const version of versions) {
    throwIfCancelled(job);
    graph = await rebuild(catalogue, [version], graph);
  }
}
