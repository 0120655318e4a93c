export const surveyLimits = {
  /** Points that the quality estimate samples from a file, shared out among its scans. */
  qualityPoints: { least: 200_000, most: 1_000_000 },
  /** Points that it samples from each scan, as far as `qualityPoints` allows. */
  qualityPointsPerScan: { least: 4_000, most: 40_000 },
  /** Bytes of STEP text in a model that is drawn. web-ifc holds the whole text in 32-bit memory. */
  modelBytes: 1_000 * 2 ** 20,
  /** Triangles drawn of one model. */
  modelTriangles: 20_000_000,
  /** Seconds that web-ifc may spend on one element before that element is left out. */
  elementSeconds: 60,
  /** Points sampled from a scan file to align it with a model and to measure its deviation. */
  alignmentPoints: 250_000,
  /** Points in one request for distances to a model. */
  distancePoints: 2_000_000,
} as const;
