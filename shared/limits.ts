// Every limit of size, nesting and count. docs/limits.md is generated from this file, and `npm run bench -- limits`
// shows the refusals.

/** Any input. */
export const generalLimits = {
  /** Levels of nested elements in any XML input. */
  xmlDepth: 1_000,
  /** Bytes of a deposit file. */
  depositBytes: 400 * 2 ** 20,
  /** Files in one deposit. */
  depositFiles: 200_000,
  /** Bytes of a policy or IDS file. */
  policyBytes: 64 * 2 ** 20,
} as const;

/** E57. */
export const e57Limits = {
  /** Bytes of an E57 file's XML section. */
  xmlBytes: 128 * 2 ** 20,
  /** Elements in that XML. */
  xmlElements: 2_500_000,
  /** Levels of nested elements in it. */
  xmlDepth: 100,
  /** Scans in one file, and likewise images. */
  scansOrImages: 100_000,
  /** Fields of one point. */
  fields: 256,
  /** Points of a scan in which every field is constant, so that no byte of the file backs their number. */
  constantPoints: 10_000,
  /** Line groups of one scan that its points are checked against. */
  lineGroups: 500_000,
  /** Bytes of one embedded image that is read for display. */
  imageBytes: 512 * 2 ** 20,
  /** Damaged ranges listed for one file. All are counted. */
  damageRanges: 1_000,
} as const;

/** IFC and IDS. */
export const ifcLimits = {
  /** Levels of nested lists in one STEP instance. IFC itself needs four. */
  nesting: 64,
  /** Bytes of one string, as written. */
  stringBytes: 16 * 2 ** 20,
  /** Bytes of one instance, with the comments and white space before it. */
  instanceBytes: 256 * 2 ** 20,
  /** Characters of an entity's or enumeration value's name. */
  keywordLength: 255,
  /** Different entity and enumeration names in one file. IFC has about 3,000. */
  keywords: 60_000,
  /** The largest instance name. */
  instanceName: Number.MAX_SAFE_INTEGER,
  /** Bytes of the model inside an ifcZIP. */
  zipExpandedBytes: 16 * 2 ** 30,
  /** How many times the size of an ifcZIP the model inside it may be. Real models reach about 20. */
  zipRatio: 200,
  /** A model inside an ifcZIP may expand to this many bytes whatever the ratio. */
  zipRatioFreeBytes: 16 * 2 ** 20,
  /** Describing a model may read its instances again up to this many times the file's size, plus the bytes below. */
  rereading: 8,
  rereadingFreeBytes: 32 * 2 ** 20,
  /** Findings of one code in one file. Further faults are counted together in one more. */
  findingGroups: 100,
  /** Characters of a text in the summary. */
  summaryText: 2_048,
  /** Web links, rooms, room connections, storeys and classification references in the summary, each. */
  summaryLongList: 10_000,
  /** Entries of any other list in the summary. */
  summaryList: 1_000,
  /** Candidates for one buildm element. */
  candidates: 10,
  /** States of the automaton that one pattern of an IDS file compiles to. */
  idsPatternStates: 20_000,
} as const;

/** Quality, models and alignment. */
export const surveyLimits = {
  /** Points that the quality estimate samples closely from a file: one in 200, within these bounds. */
  qualityPoints: { least: 200_000, most: 800_000 },
  /** Points of a scan that is sampled closely. */
  qualityPointsPerScan: { least: 2_000, most: 40_000 },
  /** Points of each scan that `qualityPoints` does not suffice for. */
  qualityOutlinePoints: 120,
  /** Points that the survey's verdict samples from all files together. */
  verdictPoints: 3_000_000,
  /** Points that it samples from one scan. */
  verdictPointsPerScan: 120_000,
  /** Metres that the stations of one storey may spread over for its coverage to be judged. */
  storeyMetres: 300,
  /** Bytes of STEP text in a model that is drawn. web-ifc holds the whole text in 32-bit memory. */
  modelBytes: 1_000 * 2 ** 20,
  /** Triangles drawn of one model. */
  modelTriangles: 20_000_000,
  /** Seconds that web-ifc may spend on one element before that element is left out. */
  elementSeconds: 30,
  /** Points sampled from a scan file to align it with a model and to measure its deviation. */
  alignmentPoints: 250_000,
  /** Points in one request for distances to a model. */
  distancePoints: 2_000_000,
} as const;

/** The viewer. */
export const viewerLimits = {
  /** Bytes in the cache of octrees and previews. The entry written last stays even if it alone is larger. */
  cacheBytes: 16 * 2 ** 30,
  /** Points in one frame of the view. */
  pointsDrawn: 8_000_000,
  /** Points that the window keeps in memory. */
  pointsInMemory: 12_000_000,
  /** Points shown of a cloud while its octree is being built. */
  previewPoints: 1_000_000,
  /** Cubes, 2 km wide or more, that one cloud may spread over. Points beyond them are counted and not drawn. */
  cloudTiles: 1_024,
} as const;

/** Previews. */
export const previewLimits = {
  /** Bytes of model text that one export draws previews from, in all. Each model counts for at least 1 MiB. */
  previewModelBytes: 6 * 2 ** 20,
  /** Bytes of a model's text up to which the app draws its preview. */
  listedModelBytes: 128 * 2 ** 20,
  /** Scan files that one export draws at full size. Further ones get a small preview. */
  fullScanPreviews: 2,
  /** Scan files that one export draws in all. Previews in the cache count towards none of these limits. */
  scanPreviews: 50,
} as const;

/** Descriptions and imports. */
export const describeLimits = {
  /** Characters in one value. A spreadsheet's cell holds 32,767. */
  valueCharacters: 32_000,
  /** Bytes in a file of metadata to import. */
  importBytes: 32 * 1024 * 1024,
  /** Bytes that the XML in a workbook may unpack to. */
  workbookBytes: 64 * 1024 * 1024,
  /** Faults in a buildm XML record at which reading it is given up. */
  xmlFaults: 1_000,
  /** Rows of a sheet. */
  sheetRows: 200_000,
  /** Columns of a sheet. */
  sheetColumns: 1024,
  /** Rows times columns of a sheet. */
  sheetCells: 10_000_000,
} as const;

/** Packages. */
export const packagingLimits = {
  /** Files and folders in a package that is verified or opened. */
  packageEntries: 1_000_000,
  /** Bytes of one manifest, tag file or CSV file in a package. */
  packageListBytes: 256 * 2 ** 20,
  /** Bytes of one METS document in a package. */
  packageMetsBytes: 2 ** 30,
  /** Bytes of one metadata record or preview that is read out of a package. */
  packageRecordBytes: 400 * 2 ** 20,
  /** Characters of all paths in a ZIP or a tar together. */
  archiveNameCharacters: 128 * 2 ** 20,
  /** Characters of one path in a tar. */
  tarPathLength: 4_096,
  /** Bytes of one pax or GNU header in a tar. */
  tarHeaderBytes: 16 * 2 ** 20,
  /** How many times the size of a tar.gz the tar inside it may be. */
  gzipRatio: 200,
  /** A tar.gz may expand to this many bytes whatever the ratio. */
  gzipRatioFreeBytes: 256 * 2 ** 20,
} as const;

/** Compare. */
export const compareLimits = {
  /** Points of each E57 file that a comparison looks up one by one. A smaller file is compared whole. */
  comparedPoints: 300_000,
  /** Points in each of the two samples of an XCDL record. */
  recordedPoints: 6_000,
  /** Attributes of a point whose values are compared; of further ones, only their presence is. */
  pointAttributes: 24,
  /** Bytes of an XCDL file. */
  xcdlBytes: 200 * 2 ** 20,
} as const;

/** The catalogue. */
export const catalogueLimits = {
  /** Bytes of one version of a data set, from a file or a URL. */
  datasetBytes: 200 * 2 ** 20,
  /** Statements in one version of a data set. */
  datasetTriples: 1_000_000,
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
