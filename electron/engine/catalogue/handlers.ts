import path from "node:path";
import { knownBuildings, queryAnswer, searchPage, toNTriples } from "../../../shared/catalogue";
import type { catalogueCalls, Handlers } from "../../../shared/contract";
import type { Job } from "../../../shared/io";
import { writeFileAtomically } from "../io";
import { datasetChanges } from "./dataset-changes";
import { listDatasets, rebuild, stateOf, versionsUpTo } from "./dataset-store";
import { loadHoldings, type Holdings } from "./holdings";
import { SparqlEndpoint } from "./sparql";
import { defaultCatalogue, previewName, readIfPresent } from "./store";
import { loadVocabularies, type Vocabularies } from "./vocabularies";

const catalogue = defaultCatalogue();
const endpoint = new SparqlEndpoint(catalogue);

// Other programs write to the catalogue too, so every call looks at the disk, and reads only what is new.
let holdings: Holdings | undefined;
let vocabularies: { state: string; loaded: Promise<Vocabularies> } | undefined;

async function currentHoldings(job: Job): Promise<Holdings> {
  return (holdings = await loadHoldings(catalogue, job, holdings));
}

async function currentVocabularies(): Promise<Vocabularies> {
  const datasets = await listDatasets(catalogue);
  const state = stateOf(datasets);
  if (vocabularies?.state !== state) vocabularies = { state, loaded: loadVocabularies(catalogue, datasets) };
  return vocabularies.loaded.catch((error) => {
    vocabularies = undefined;
    throw error;
  });
}

export const handlers: Handlers<typeof catalogueCalls> = {
  async searchCatalogue({ search, limit }, job) {
    const { rows, damaged } = await currentHoldings(job);
    return { ...searchPage(rows, search, limit), damaged };
  },
  cataloguedBuilding: async ({ id }, job) => (await currentHoldings(job)).building(id),
  cataloguePreview: ({ digest }) => readIfPresent(path.join(catalogue, previewName(digest))),
  knownBuildings: async ({ asset, depositId }, job) =>
    knownBuildings((await currentHoldings(job)).buildings, asset, depositId),
  addToCatalogue: async ({ path: place }, job) => (await import("./intake")).takeIn(place, catalogue, job),
  snapshotCatalogue: async ({ out }, job) => (await import("./snapshot")).writeSnapshot(catalogue, out, job),
  queryCatalogue: async ({ sparql }, job) => queryAnswer(await endpoint.query({ sparql, format: "json" }, job)),

  listDatasets: () => listDatasets(catalogue),
  observeDataset: async ({ name, source }, job) => (await import("./observe")).observe(catalogue, name, source, job),
  async datasetChanges({ limit, ...request }, job) {
    const all = await datasetChanges(catalogue, request, await currentHoldings(job));
    return { ...all, changes: all.changes.slice(0, limit) };
  },
  async saveDatasetVersion({ name, version, out }) {
    await writeFileAtomically(out, toNTriples(await rebuild(catalogue, await versionsUpTo(catalogue, name, version))));
    return null;
  },
  searchConcepts: async ({ text }) => (await currentVocabularies()).search(text),
  proposeLinks: async ({ terms }) => (await currentVocabularies()).propose(terms),
};
