import { z } from "zod";
import {
  digestSchema,
  subjectSchema,
  valuesSchema,
  type Building,
  type Dataset,
  type DatasetChanges,
  type FoundConcept,
  type Intake,
  type KnownBuilding,
  type Observation,
  type Proposal,
  type QueryAnswer,
  type SearchPage,
  type SnapshotFacts,
} from "../catalogue";
import { call } from "./call";

const text = z.string();
const number = z.number();
const range = z.object({ from: number.optional(), to: number.optional() }).optional();
const version = z.int().positive();

const search = z.object({
  text: text.optional(),
  place: text.optional(),
  near: z.object({ latitude: number, longitude: number, metres: number }).optional(),
  year: range,
  style: text.optional(),
  format: text.optional(),
  storeys: range,
  rooms: range,
  area: range,
});

const term = z.object({
  fileId: text.nullable(),
  subject: subjectSchema,
  uri: text.optional(),
  code: text.optional(),
  schema: text.nullish(),
});
const part = z.strictObject({ languages: z.array(text), under: z.array(text) }).optional();

export const catalogueCalls = {
  searchCatalogue: call<SearchPage>()(z.object({ search, limit: z.int().nonnegative() })),
  cataloguedBuilding: call<Building>()(z.object({ id: text })),
  /** A PNG, or null if it has gone. */
  cataloguePreview: call<Uint8Array | null>()(z.object({ digest: digestSchema })),
  knownBuildings: call<KnownBuilding[]>()(z.object({ asset: valuesSchema, depositId: text })),
  /** Verifies a package and enters it. A snapshot is restored. */
  addToCatalogue: call<Intake>()(z.object({ path: text }), ({ path }) => [path]),
  snapshotCatalogue: call<SnapshotFacts>()(z.object({ out: text }), ({ out }) => [out]),
  queryCatalogue: call<QueryAnswer>()(z.object({ sparql: text })),

  listDatasets: call<Dataset[]>()(z.object({})),
  observeDataset: call<Observation>()(
    z.object({
      name: text,
      source: z.union([z.strictObject({ file: text, part }), z.strictObject({ url: text, part })]),
    }),
    ({ source }) => ("file" in source ? [source.file] : []),
  ),
  /** `counts` are of all changes; `changes` holds the first `limit`. */
  datasetChanges: call<DatasetChanges>()(z.object({ name: text, from: version, to: version, limit: version })),
  saveDatasetVersion: call<null>()(z.object({ name: text, version, out: text }), ({ out }) => [out]),
  /** In the latest version of every observed data set. */
  searchConcepts: call<FoundConcept[]>()(z.object({ text })),
  proposeLinks: call<Proposal[]>()(z.object({ terms: z.array(term) })),
};
