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
