export const viewerLimits = {
  /** Bytes in the cache of octrees and previews. The entry written last stays even if it alone is larger. */
  cacheBytes: 16 * 2 ** 30,
} as const;
