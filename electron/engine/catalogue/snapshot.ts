import { randomUUID } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Triple } from "../../../shared/catalogue/datasets/triples";
import type { Dataset } from "../../../shared/catalogue/datasets/version";
import { catalogueTriples } from "../../../shared/catalogue/graph";
import { distinct } from "../../../shared/catalogue/groups";
import type { SnapshotFacts } from "../../../shared/catalogue/results";
import { snapshotPlan, type StoredFile } from "../../../shared/catalogue/snapshot-plan";
import { Failure } from "../../../shared/io/failure";
import { throwIfCancelled, type Job } from "../../../shared/io/job";
import { writePackage } from "../packaging/write/write-package";
import { listDatasets, rebuild, versionFiles, versionFolder } from "./dataset-store";
import { loadHoldings } from "./holdings";
import { checkStore, entryName, markerName, markerText, previewName } from "./store";

/** Exports the whole catalogue as a bag. Stored files never change, so other programs may go on writing meanwhile. */
export async function writeSnapshot(catalogue: string, out: string, job: Job): Promise<SnapshotFacts> {
  if (!(await checkStore(catalogue))) {
    throw new Failure("invalid", `There is no catalogue in ${catalogue} yet.`, "Export or add a package first.");
  }
  const holdings = await loadHoldings(catalogue, job);
  const { buildings, damaged } = holdings;
  if (damaged.length > 0) {
    const message = `A snapshot would be incomplete, because these files cannot be read:\n${damaged.slice(0, 10).join("\n")}`;
    throw new Failure("damaged", message, "Add their packages again, or move those files out of the catalogue.");
  }
  const datasets = await listDatasets(catalogue);
  for (const dataset of datasets) await proveVersions(catalogue, dataset, job);

  const entries = [...holdings.entries.values()];
  const stored = (name: string): StoredFile => ({ name, content: () => readFileSync(path.join(catalogue, name)) });
  const previews = distinct(entries.flatMap((entry) => entry.previews)).map(previewName);
  const versions = datasets.flatMap((dataset) => dataset.versions).map(versionFolder);
  const files = [
    { name: markerName, content: () => markerText },
    ...entries.map(({ key }) => stored(entryName(key))),
    ...previews.filter((name) => existsSync(path.join(catalogue, name))).map(stored),
    ...versions.flatMap((folder) => versionFiles.map((name) => stored(`${folder}/${name}`))),
  ];
  const counts = { buildings: buildings.length, packages: entries.length, datasets: datasets.length };
  const about = { id: randomUUID(), created: new Date().toISOString(), ...counts };
  const written = await writePackage(
    snapshotPlan(about, files, () => catalogueTriples(buildings, datasets)),
    out,
    job,
  );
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
