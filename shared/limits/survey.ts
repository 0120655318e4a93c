export const surveyLimits = {
  /** Points that the quality estimate samples from a file, shared out among its scans. */
  qualityPoints: 240_000,
  /** The most points that it samples from one scan. */
  qualityPointsPerScan: 40_000,
  /** The fewest points that it samples from one scan, until `qualityPointsInAll` is reached. */
  qualityPointsPerScanAtLeast: 800,
  /** The most points that it samples from a file of very many scans. */
  qualityPointsInAll: 1_600_000,
  /** Bytes of STEP text in a model that is drawn. web-ifc holds the whole text in 32-bit memory. */
  modelBytes: 1_000 * 2 ** 20,
  /** Triangles drawn of one model. */
  modelTriangles: 20_000_000,
  /** Points sampled from a scan file to align it with a model and to measure its deviation. */
  alignmentPoints: 150_000,
  /** Points in one request for distances to a model. */
  distancePoints: 2_000_000,
} as const;
