export const surveyLimits = {
  /** Points that the quality estimate samples closely from a file: one in 200, within these bounds. */
  qualityPoints: { least: 200_000, most: 800_000 },
  /** Points of a scan that is sampled closely. */
  qualityPointsPerScan: { least: 2_000, most: 40_000 },
  /** Points of each scan that `qualityPoints` does not suffice for. */
  qualityOutlinePoints: 120,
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
