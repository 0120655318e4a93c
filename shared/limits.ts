// Every limit of size, nesting and count. docs/limits.md is generated from this file, and `npm run bench -- limits`
// shows the refusals. Each comment is a sentence for users, in which N stands for the figure.

/** Any input. */
export const generalLimits = {
  /** XML may nest N levels deep. */
  xmlDepth: 1_000,
  /** A deposit's own file may be as large as N. */
  depositBytes: 400 * 2 ** 20,
  /** A deposit may hold N files. */
  depositFiles: 200_000,
  /** A policy or an IDS file may be as large as N. */
  policyBytes: 64 * 2 ** 20,
} as const;

/** E57. */
export const e57Limits = {
  /** The XML that lists a file's contents may be as large as N. */
  xmlBytes: 128 * 2 ** 20,
  /** That XML may hold N elements. */
  xmlElements: 2_500_000,
  /** It may nest N levels deep. */
  xmlDepth: 100,
  /** A file may hold N scans, and as many images. */
  scansOrImages: 100_000,
  /** A point may have N fields. */
  fields: 256,
  /** A scan whose points are all alike, and so take up no bytes, may claim N points. */
  constantPoints: 10_000,
  /** Points are checked against a scan's line groups if it has at most N. */
  lineGroups: 500_000,
  /** An image is shown if it is no larger than N. */
  imageBytes: 512 * 2 ** 20,
  /** The first N damaged ranges are listed, and all are counted. */
  damageRanges: 1_000,
} as const;

/** IFC and IDS. */
export const ifcLimits = {
  /** Lists may nest N levels deep, where IFC needs four. A deeper instance is skipped. */
  nesting: 64,
  /** A text may be as large as N as written. An instance with a longer one is skipped. */
  stringBytes: 16 * 2 ** 20,
  /** An instance may be as large as N, with the comments and spaces before it. Reading stops at a larger one. */
  instanceBytes: 256 * 2 ** 20,
  /** The name of an entity or an enumeration's value may have N characters. */
  keywordLength: 255,
  /** Reading stops after N different such names. IFC has about 3,000. */
  keywords: 60_000,
  /** An instance is skipped if its number is above N. */
  instanceName: Number.MAX_SAFE_INTEGER,
  /** The model in an ifcZIP may be as large as N. */
  zipExpandedBytes: 16 * 2 ** 30,
  /** It may be N times as large as the ZIP. Real models reach about 20. */
  zipRatio: 200,
  /** That ratio does not apply to a model of up to N. */
  zipRatioFreeBytes: 16 * 2 ** 20,
  /**
   * To describe a model, Datestone may read N times the file's size again. A model that needs more
   * gets a warning, and its rooms and other details are left out.
   */
  rereading: 8,
  /** Every model is allowed N of such reading on top of that. */
  rereadingFreeBytes: 32 * 2 ** 20,
  /** A file gets at most N findings of one code. Further faults are counted in one more. */
  findingGroups: 100,
  /** An extracted text is cut at N characters. */
  summaryText: 2_048,
  /** Up to N each of web links, rooms, doors, storeys and classification references are listed. */
  summaryLongList: 10_000,
  /** Any other list is cut at N entries. */
  summaryList: 1_000,
  /** A model offers up to N values for one field of the description. */
  candidates: 10,
  /** A pattern in an IDS file may need N states to match. `(a{999}){999}` needs more. */
  idsPatternStates: 20_000,
} as const;

/** Quality, models and alignment. */
export const surveyLimits = {
  /** Quality is estimated from N points of a file, and from one in 200 between those bounds. */
  qualityPoints: { least: 200_000, most: 800_000 },
  /** A scan that is measured gives N of these points. */
  qualityPointsPerScan: { least: 2_000, most: 40_000 },
  /** Where these do not suffice for all scans, each other scan gives an outline of N points. */
  qualityOutlinePoints: 120,
  /** The survey's verdict rests on a sample of N points from all files together. */
  verdictPoints: 3_000_000,
  /** One scan gives at most N of these points. */
  verdictPointsPerScan: 120_000,
  /** A storey's coverage is judged if its stations spread over no more than N metres. */
  storeyMetres: 300,
  /** A model is drawn if its text is no larger than N, because web-ifc holds all of it in memory. */
  modelBytes: 1_000 * 2 ** 20,
  /** A model is drawn if it has at most N triangles. */
  modelTriangles: 20_000_000,
  /** An element is left out if its shape takes more than N seconds to build. */
  elementSeconds: 30,
  /** Alignment and deviation use a sample of N points from each scan file. */
  alignmentPoints: 250_000,
  /** Distances to a model are measured for N points at a time. */
  distancePoints: 2_000_000,
} as const;

/** The viewer. */
export const viewerLimits = {
  /** Above N, the cache drops what was unused for longest. Its newest entry always stays. */
  cacheBytes: 16 * 2 ** 30,
  /** The view draws up to N points at once. */
  pointsDrawn: 8_000_000,
  /** The window keeps up to N points in memory. */
  pointsInMemory: 12_000_000,
  /** While a cloud is being prepared, N of its points are shown. */
  previewPoints: 1_000_000,
  /** A cloud may spread over N cubes, each at least 2 km wide. Points beyond them are not drawn, only counted. */
  cloudTiles: 1_024,
} as const;

/** Previews. */
export const previewLimits = {
  /** A package or report with up to N scans and models has previews of 640 × 480 pixels. With more, they are half as wide. */
  fullPreviews: 50,
  /** A report shows the first N previews, since it is one file. The package holds all. */
  reportedPreviews: 500,
  /** The cover and Show all take the N largest models, or as many scan files. */
  coverFiles: 100,
} as const;

/** Showing images, PDFs and text. */
export const showLimits = {
  /** An image is shown if its file is no larger than N. */
  imageBytes: 256 * 2 ** 20,
  /** It may have N pixels, unless it is a TIFF. */
  imagePixels: 150_000_000,
  /** The pixels of a TIFF's page may unpack to N. */
  tiffPixelBytes: 512 * 2 ** 20,
  /** An image is scaled down for showing until no side has more than N pixels. */
  imageSide: 6_144,
  /** An SVG may be as large as N. */
  svgBytes: 16 * 2 ** 20,
  /** It may draw N elements, counting each repetition. */
  svgElements: 50_000,
  /** A preview inside another file may be as large as N. In a raw file, it must lie that near the start. */
  embeddedBytes: 16 * 2 ** 20,
  /** A PDF is shown if it is no larger than N. */
  pdfBytes: 2 ** 30,
  /** An image in it is left out, with a note, if it has more than N pixels. */
  pdfImagePixels: 300_000_000,
  /** An image or a page is given up after N seconds. */
  drawSeconds: 45,
  /** The first N of a text are shown. */
  textBytes: 2 * 2 ** 20,
  /** A thumbnail is N pixels wide. */
  thumbnailSide: 160,
  /** An image gets one if its file is no larger than N. */
  thumbnailBytes: 64 * 2 ** 20,
  /** It may have N pixels for that, unless it is a TIFF. */
  thumbnailPixels: 64_000_000,
  /** An SVG gets one if it draws at most N elements. */
  thumbnailSvgElements: 3_000,
  /** A PDF or a TIFF gets one if its first page is drawn within N seconds. */
  thumbnailSeconds: 15,
  /** The window keeps the last N thumbnails. */
  thumbnailsKept: 2_000,
} as const;

/** Descriptions and imports. */
export const describeLimits = {
  /** A value may have N characters, so that it fits a spreadsheet's cell. */
  valueCharacters: 32_000,
  /** A file to import may be as large as N. */
  importBytes: 32 * 1024 * 1024,
  /** A workbook may unpack to N. */
  workbookBytes: 64 * 1024 * 1024,
  /** A buildm XML record is given up after N faults. */
  xmlFaults: 1_000,
  /** A sheet may have N rows. */
  sheetRows: 200_000,
  /** It may have N columns. */
  sheetColumns: 1024,
  /** It may have N cells. */
  sheetCells: 10_000_000,
} as const;

/** Packages. */
export const packagingLimits = {
  /** A package that is verified or opened may hold N files and folders. */
  packageEntries: 1_000_000,
  /** A manifest, tag file or CSV file in it may be as large as N. */
  packageListBytes: 256 * 2 ** 20,
  /** In a package for Rosetta, the documents beside scans and models are divided into entities of N files. */
  rosettaEntityFiles: 5_000,
  /** A METS document may be as large as N. */
  packageMetsBytes: 2 ** 30,
  /** A record or preview that is read out of it may be as large as N. */
  packageRecordBytes: 400 * 2 ** 20,
  /** All paths in a ZIP or a tar together may have N characters. */
  archiveNameCharacters: 128 * 2 ** 20,
  /** A path in a tar may have N characters. */
  tarPathLength: 4_096,
  /** A pax or GNU header in a tar may be as large as N. */
  tarHeaderBytes: 16 * 2 ** 20,
  /** A gzipped tar may expand to N times its size. */
  gzipRatio: 200,
  /** That ratio does not apply to a tar of up to N. */
  gzipRatioFreeBytes: 256 * 2 ** 20,
} as const;

/** Compare. */
export const compareLimits = {
  /** A scan file of up to N points is compared whole, and a larger one by a sample of that size. */
  comparedPoints: 300_000,
  /** Each of the two samples in an XCDL record holds up to N points. */
  recordedPoints: 6_000,
  /** The values of a point's first N attributes are compared, and only the presence of further ones. */
  pointAttributes: 24,
  /** An XCDL file may be as large as N. */
  xcdlBytes: 200 * 2 ** 20,
} as const;

/** The dates and authors in photographs, PDFs and office files. What lies beyond these limits is passed over. */
export const documentLimits = {
  /** A block of metadata, or one of a PDF's streams of objects, may be as large as N. */
  blockBytes: 4 * 2 ** 20,
  /** The first N segments, chunks or boxes of a picture are searched. */
  pictureParts: 5_000,
  /** N parts of a PDF's cross-references are followed. */
  pdfSections: 2_000,
} as const;

/** The catalogue. */
export const catalogueLimits = {
  /** A version of a vocabulary may be as large as N. */
  datasetBytes: 200 * 2 ** 20,
  /** It may hold N statements. */
  datasetTriples: 1_000_000,
  /** Where only its concepts are kept, Turtle and N-Triples may be of any size, with N statements about concepts. */
  conceptTriples: 5_000_000,
  /** Its name may have N characters. */
  datasetNameLength: 100,
  /** An internal entity in RDF/XML may stand for N characters. External and parameter entities are refused. */
  entityLength: 2_000,
  /** Beyond its first megabyte, entities may make RDF/XML N times as long. */
  entityGrowth: 10,
  /** A download is given up if the server is silent for N seconds. */
  fetchSilenceSeconds: 60,
  /** A record in another maker's package is read for a description if it is no larger than N. */
  recordBytes: 64 * 2 ** 20,
  /** The catalogue keeps N previews of a package. */
  previewsPerPackage: 4,
  /** A preview of more than N is left out. */
  previewBytes: 8 * 2 ** 20,
} as const;
