export const previewLimits = {
  /** Points of a scan file that its preview is drawn from. */
  previewPoints: 300_000,
  /** Bytes of a model's text up to which an export draws its preview. A larger one gets it once the app has shown it. */
  previewModelBytes: 16 * 2 ** 20,
  /** Bytes of a model's text up to which the app draws its preview. */
  listedModelBytes: 128 * 2 ** 20,
  /** Previews that one export draws. Those that the app or an earlier export has drawn do not count. */
  previewsPerExport: 50,
} as const;
