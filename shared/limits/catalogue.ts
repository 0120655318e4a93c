export const catalogueLimits = {
  /** Bytes of one version of a data set, from a file or a URL. */
  datasetBytes: 200 * 2 ** 20,
  /** Statements in one version of a data set. */
  datasetTriples: 2_000_000,
  /** Characters of a data set's name. */
  datasetNameLength: 100,
  /** Characters of one XML entity in RDF/XML, once the entities inside it are written out. */
  entityLength: 2_000,
  /** How many times its own length RDF/XML may grow, beyond the first megabyte, when its entities are written out. */
  entityGrowth: 10,
  /** Seconds that a server may stay silent while a data set is fetched. */
  fetchSilenceSeconds: 60,
  /** Bytes of a record in another maker's package; a larger one is not read for a description. */
  recordBytes: 64 * 2 ** 20,
  /** Previews that the catalogue keeps of one package. */
  previewsPerPackage: 4,
  /** Bytes of one preview; a larger one is left out. */
  previewBytes: 8 * 2 ** 20,
} as const;
