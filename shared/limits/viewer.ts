export const viewerLimits = {
  /** Bytes in the cache of octrees and previews. The entry written last stays even if it alone is larger. */
  cacheBytes: 16 * 2 ** 30,
  /** Points in one frame of the view. */
  pointsDrawn: 8_000_000,
  /** Points that the window keeps in memory. */
  pointsInMemory: 12_000_000,
  /** Points shown of a cloud while its octree is being built. */
  previewPoints: 1_000_000,
  /** Cubes, 2 km wide or more, that one cloud may spread over. Points beyond them are counted and not drawn. */
  cloudTiles: 1_024,
} as const;
