import path from "node:path";
import { graphDifference, type DatasetSource, type DatasetVersion, type Observation } from "../../../shared/catalogue";
import { phrase } from "../../../shared/i18n";
import { Failure, throwIfCancelled, type Job } from "../../../shared/io";
import { catalogueLimits } from "../../../shared/limits";
import { datasetKey, iriSegment } from "../../../shared/metadata";
import { readWholeFile } from "../io";
import { graphDigest, rebuild, storeVersion, versionsOf } from "./dataset-store";
import { fetchDataset } from "./fetch-dataset";
import { partAdvice, readRdf, type RdfGraph } from "./read-rdf";
import { readRdfPart } from "./read-rdf-part";
import { checkStore, prepareStore } from "./store";

/** Stores the source as the next version of a data set, unless it says just what the latest one says. */
export async function observe(catalogue: string, name: string, from: DatasetSource, job: Job): Promise<Observation> {
  checkName(name);
  await checkStore(catalogue);
  const { graph, repairedIris } = await readSource(name, from, job);
  const sha256 = graphDigest(graph);
  await prepareStore(catalogue);
  for (;;) {
    const versions = await versionsOf(catalogue, name);
    const latest = versions.at(-1);
    const change = graphDifference(await rebuild(catalogue, versions), graph);
    if (latest?.sha256 === sha256) return { version: latest, added: false, repairedIris };
    const version: DatasetVersion = {
      name: latest?.name ?? name.trim(),
      version: versions.length + 1,
      observed: new Date().toISOString(),
      // The source goes into packages, where the folders of this computer have no business.
      source: "url" in from ? from.url : path.basename(from.file),
      triples: graph.length,
      inserted: change.inserted.length,
      deleted: change.deleted.length,
      sha256,
      ...(from.part && { part: from.part }),
    };
    throwIfCancelled(job);
    if (await storeVersion(catalogue, version, change)) return { version, added: true, repairedIris };
  }
}

function checkName(name: string): void {
  const { datasetNameLength } = catalogueLimits;
  if (name.trim() !== "" && name.length <= datasetNameLength && !/\p{Cc}/u.test(name)) return;
  const message = phrase("A data set needs a name of 1 to {limit} characters on one line.", {
    limit: datasetNameLength,
  });
  throw new Failure("invalid", message, 'Choose a short one, such as "aat".');
}

async function readSource(name: string, { part, ...from }: DatasetSource, job: Job): Promise<RdfGraph> {
  if ("url" in from) {
    const { bytes, finalUrl } = await fetchDataset(from.url, job);
    const document = { bytes, name: from.url, base: finalUrl };
    return part ? readRdfPart(document, part, job) : readRdf(document, job);
  }
  // A base made from the file's own path would change every relative IRI from one version to the next.
  const base = `datestone://dataset/${iriSegment(datasetKey(name))}/`;
  if (part) return readRdfPart({ file: from.file, base }, part, job);
  const bytes = await readWholeFile(from.file, catalogueLimits.datasetBytes).catch((error: unknown) => {
    throw error instanceof Failure && error.kind === "limit" ? new Failure("limit", error.wording, partAdvice) : error;
  });
  return readRdf({ bytes, name: from.file, base }, job);
}
