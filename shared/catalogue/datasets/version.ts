/** What is known of one version of an observed data set, beside its statements. */
export interface DatasetVersion {
  name: string;
  /** From 1. */
  version: number;
  observed: string;
  /** The URL, or the file's name. */
  source: string;
  triples: number;
  /** Statements, against the version before. */
  inserted: number;
  deleted: number;
  /** Of the whole version as N-Triples, which proves a rebuild exact. */
  sha256: string;
}

export type DatasetSource = { file: string } | { url: string };

export interface Observation {
  version: DatasetVersion;
  /** False if the source says just what the latest version says; nothing is stored then. */
  added: boolean;
  /** How many IRIs held characters that no IRI may hold, which are now percent-encoded. */
  repairedIris: number;
}

/** Versions, oldest first. */
export interface Dataset {
  name: string;
  versions: DatasetVersion[];
}
