import { randomUUID } from "node:crypto";
import { stat } from "node:fs/promises";
import path from "node:path";
import { z } from "zod";
import {
  applyDifference,
  compareText,
  digestSchema,
  fromNTriples,
  toNTriples,
  type Dataset,
  type DatasetVersion,
  type GraphDifference,
  type Triple,
} from "../../../shared/catalogue";
import { phrase } from "../../../shared/i18n";
import { Failure } from "../../../shared/io";
import { datasetKey } from "../../../shared/metadata";
import { fileFailure, movePath, removePath, writeFileAtomically } from "../io";
import { checkStore, jsonOrNull, namesIn, readIfPresent, restoreAdvice, sha256 } from "./store";

export const versionSchema: z.ZodType<DatasetVersion> = z.looseObject({
  name: z.string(),
  version: z.int().positive(),
  observed: z.iso.datetime(),
  source: z.string(),
  triples: z.int(),
  inserted: z.int(),
  deleted: z.int(),
  sha256: digestSchema,
  part: z.object({ languages: z.array(z.string()), under: z.array(z.string()) }).optional(),
});

export function versionText(version: DatasetVersion): string {
  return `${JSON.stringify(version, null, 2)}\n`;
}

/** The place of a version within a catalogue or a snapshot. A name can hold anything, so its digest stands for it. */
export function versionFolder({ name, version }: Pick<DatasetVersion, "name" | "version">): string {
  return `${datasetFolder(name)}/${version}`;
}

function datasetFolder(name: string): string {
  return `datasets/${sha256(datasetKey(name)).slice(0, 32)}`;
}

export async function listDatasets(catalogue: string): Promise<Dataset[]> {
  await checkStore(catalogue);
  const datasets: Dataset[] = [];
  for (const folder of await namesIn(path.join(catalogue, "datasets"), /^[\da-f]{32}$/)) {
    const versions = await versionsIn(path.join(catalogue, "datasets", folder));
    if (versions.length > 0) datasets.push({ name: versions[0].name, versions });
  }
  return datasets.sort((a, b) => compareText(datasetKey(a.name), datasetKey(b.name)));
}

/** Oldest first; none for a name that was never observed. */
export async function versionsOf(catalogue: string, name: string): Promise<DatasetVersion[]> {
  await checkStore(catalogue);
  return versionsIn(path.join(catalogue, datasetFolder(name)));
}

async function versionsIn(folder: string): Promise<DatasetVersion[]> {
  const count = (await namesIn(folder, /^[1-9]\d*$/)).length;
  const versions: DatasetVersion[] = [];
  for (let number = 1; number <= count; number++) {
    const file = path.join(folder, String(number), "version.json");
    const { data } = versionSchema.safeParse(jsonOrNull((await readIfPresent(file)) ?? new Uint8Array()));
    if (data?.version !== number)
      throw new Failure("damaged", phrase("{file} is missing or damaged.", { file }), restoreAdvice);
    versions.push(data);
  }
  return versions;
}

/** The versions of a data set up to the one that is asked for, or the latest. */
export async function versionsUpTo(catalogue: string, name: string, last?: number): Promise<DatasetVersion[]> {
  const versions = await versionsOf(catalogue, name);
  if (versions.length === 0) {
    const names = (await listDatasets(catalogue)).map((dataset) => `"${dataset.name}"`);
    const advice =
      names.length > 0
        ? phrase("It holds {names}.", { names: names.join(", ") })
        : phrase("Observe a first version of it.");
    throw new Failure(
      "invalid",
      phrase('The catalogue in {catalogue} holds no data set called "{name}".', { catalogue, name }),
      advice,
    );
  }
  if (last === undefined || versions[last - 1]) return versions.slice(0, last);
  throw new Failure(
    "invalid",
    phrase('"{name}" has no version {version}.', { name, version: last }),
    phrase("Choose one from 1 to {latest}.", { latest: versions.length }),
  );
}

/** Applies the differences of `versions` to the graph before them, and proves the result by its digest. */
export async function rebuild(catalogue: string, versions: DatasetVersion[], start: Triple[] = []): Promise<Triple[]> {
  let graph = start;
  for (const version of versions) {
    const folder = path.join(catalogue, versionFolder(version));
    graph = applyDifference(graph, await readDifference((name) => readIfPresent(path.join(folder, name))));
  }
  const last = versions.at(-1);
  if (!last || graphDigest(graph) === last.sha256) return graph;
  const folder = path.join(catalogue, datasetFolder(last.name));
  const message = phrase(
    'Version {version} of "{name}" cannot be rebuilt: files in {folder} are missing or were altered.',
    { version: last.version, name: last.name, folder },
  );
  throw new Failure("damaged", message, restoreAdvice);
}

export async function readDifference(read: (name: string) => Promise<Uint8Array | null>): Promise<GraphDifference> {
  const triples = async (name: string): Promise<Triple[]> =>
    fromNTriples(new TextDecoder().decode((await read(name)) ?? undefined));
  return { inserted: await triples("inserted.nt"), deleted: await triples("deleted.nt") };
}

export function graphDigest(graph: Triple[]): string {
  return sha256(toNTriples(graph));
}

/**
 * Returns false if another program has stored that version meanwhile. A folder cannot be renamed onto one that has content,
 * on any file system, and so two writers need no lock.
 */
export async function storeVersion(
  catalogue: string,
  version: DatasetVersion,
  { inserted, deleted }: GraphDifference,
): Promise<boolean> {
  const target = path.join(catalogue, versionFolder(version));
  const draft = path.join(path.dirname(target), `.${randomUUID()}.datestone-draft`);
  try {
    await writeFileAtomically(path.join(draft, "inserted.nt"), toNTriples(inserted));
    await writeFileAtomically(path.join(draft, "deleted.nt"), toNTriples(deleted));
    await writeFileAtomically(path.join(draft, "version.json"), versionText(version));
    await movePath(draft, target);
    await removeOldDrafts(path.dirname(target));
    return true;
  } catch (error) {
    await removePath(draft).catch(() => undefined);
    if (await readIfPresent(path.join(target, "version.json"))) return false;
    throw fileFailure(error, "write", target);
  }
}

const dayMs = 86_400_000;

/** What a crash left behind can be as large as the data set. A young draft may be another program's work in hand. */
async function removeOldDrafts(folder: string): Promise<void> {
  const remove = async (draft: string): Promise<void> => {
    if (Date.now() - (await stat(draft)).mtimeMs > dayMs) await removePath(draft, { ms: 0 });
  };
  await Promise.allSettled(
    (await namesIn(folder, /\.datestone-draft$/)).map((name) => remove(path.join(folder, name))),
  );
}

/** Changes whenever a data set gains a version. */
export function stateOf(datasets: Dataset[]): string {
  return JSON.stringify(datasets.map(({ versions }) => versions.at(-1)));
}
