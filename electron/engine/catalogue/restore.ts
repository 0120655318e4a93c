import {
  applyDifference,
  entrySchema,
  isTriple,
  snapshotFolder,
  type CatalogueEntry,
  type DatasetVersion,
  type GraphDifference,
  type Triple,
} from "../../../shared/catalogue";
import { msg, phrase } from "../../../shared/i18n";
import { Failure, throwIfCancelled, type Job } from "../../../shared/io";
import type { PackageReader } from "../sip";
import { storeEntry } from "./add-package";
import { graphDigest, readDifference, storeVersion, versionFolder, versionSchema, versionsOf } from "./dataset-store";
import { checkFormat, jsonOrNull, markerName, prepareStore, previewName } from "./store";

interface StoredVersion {
  version: DatasetVersion;
  change: GraphDifference;
}

const writesAtOnce = 16;

export function isSnapshot({ sizes }: PackageReader): boolean {
  return sizes.has(snapshotFolder + markerName);
}

/**
 * Adds to the catalogue whatever it lacks of a verified snapshot, and counts that. All is checked before anything is
 * written, and a restore that was interrupted is finished by running it again.
 */
export async function restoreSnapshot(
  reader: PackageReader,
  catalogue: string,
  job: Job,
): Promise<{ packages: number; versions: number }> {
  checkFormat(await reader.read(snapshotFolder + markerName), snapshotFolder + markerName);
  const entries = await readEntries(reader, job);
  const versions = await readVersions(reader);
  for (const { version } of versions) await requireNoRival(catalogue, version);

  await prepareStore(catalogue);
  const restored = { packages: 0, versions: 0 };
  for (const { version, change } of versions) {
    throwIfCancelled(job);
    if (await storeVersion(catalogue, version, change)) restored.versions++;
    else await requireNoRival(catalogue, version);
  }
  const restoreEntry = async (entry: CatalogueEntry): Promise<void> => {
    const previews = entry.previews.map((digest) => snapshotFolder + previewName(digest));
    const read = (): Promise<Uint8Array[]> =>
      Promise.all(previews.filter((path) => reader.sizes.has(path)).map((path) => reader.read(path)));
    if (await storeEntry(catalogue, entry, read)) restored.packages++;
  };
  for (let done = 0; done < entries.length; done += writesAtOnce) {
    throwIfCancelled(job);
    job.report({ stage: msg("Restoring the catalogue"), done, total: entries.length, unit: "items" });
    await Promise.all(entries.slice(done, done + writesAtOnce).map(restoreEntry));
  }
  return restored;
}

function pathsIn({ sizes }: PackageReader, pattern: RegExp): string[] {
  return [...sizes.keys()].filter(
    (path) => path.startsWith(snapshotFolder) && pattern.test(path.slice(snapshotFolder.length)),
  );
}

function unusable(path: string): Failure {
  return new Failure(
    "damaged",
    phrase("{path} in the snapshot is not what Datestone wrote there.", { path }),
    "Use another snapshot.",
  );
}

async function readEntries(reader: PackageReader, job: Job): Promise<CatalogueEntry[]> {
  const paths = pathsIn(reader, /^packages\/[\da-f]{64}\.json$/);
  const entries: CatalogueEntry[] = [];
  for (const path of paths) {
    throwIfCancelled(job);
    job.report({ stage: msg("Reading the snapshot"), done: entries.length, total: paths.length, unit: "items" });
    const entry = jsonOrNull(await reader.read(path));
    if (!entrySchema.safeParse(entry).success) throw unusable(path);
    entries.push(entry as CatalogueEntry);
  }
  return entries;
}

/** Each data set's versions in order, each rebuilt once to prove it. */
async function readVersions(reader: PackageReader): Promise<StoredVersion[]> {
  const versions: StoredVersion[] = [];
  for (const first of pathsIn(reader, /^datasets\/[\da-f]{32}\/1\/version\.json$/)) {
    let graph: Triple[] = [];
    for (let number = 1; ; number++) {
      const folder = first.replace(/1\/version\.json$/, String(number));
      const read = async (name: string): Promise<Uint8Array | null> =>
        reader.sizes.has(`${folder}/${name}`) ? reader.read(`${folder}/${name}`) : null;
      const facts = await read("version.json");
      if (!facts) break;
      const version = versionSchema.safeParse(jsonOrNull(facts)).data;
      const change = await readDifference(read);
      graph = applyDifference(graph, change);
      const isInPlace = version && snapshotFolder + versionFolder(version) === folder;
      if (!isInPlace || !change.inserted.every(isTriple) || graphDigest(graph) !== version.sha256)
        throw unusable(folder);
      versions.push({ version, change });
    }
  }
  return versions;
}

async function requireNoRival(catalogue: string, { name, version, sha256 }: DatasetVersion): Promise<void> {
  const held = (await versionsOf(catalogue, name))[version - 1];
  if (!held || held.sha256 === sha256) return;
  const message = phrase(
    'The snapshot and the catalogue in {catalogue} each hold a different version {version} of "{name}".',
    { catalogue, version, name },
  );
  throw new Failure("invalid", message, "Restore the snapshot into a new folder, with the command line's --catalogue.");
}
