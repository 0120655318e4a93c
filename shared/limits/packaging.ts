export const packagingLimits = {
  /** Files and folders in a package that is verified or opened. */
  packageEntries: 1_000_000,
  /** Bytes of one manifest, tag file or CSV file in a package. */
  packageListBytes: 256 * 2 ** 20,
  /** Bytes of one METS document in a package. */
  packageMetsBytes: 2 ** 30,
  /** Bytes of one metadata record or preview that is read out of a package. */
  packageRecordBytes: 400 * 2 ** 20,
} as const;
