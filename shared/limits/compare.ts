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
