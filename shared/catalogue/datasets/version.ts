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
  /** Given if only the source's concepts were kept. */
  part?: DatasetPart;
}

/** The concepts of a source, with their labels, codes, definitions, hierarchy and matches, and nothing else. */
export interface DatasetPart {
  /** Texts in other languages are left out. Empty for all languages. */
  languages: string[];
  /** The URIs of the concepts that are kept with all narrower ones. Empty for all concepts. */
  under: string[];
}

export type DatasetSource = ({ file: string } | { url: string }) & { part?: DatasetPart };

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
