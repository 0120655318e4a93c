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
