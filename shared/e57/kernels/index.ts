// AssemblyScript. The kernels own no buffers: kernel-memory.ts lays out the memory and declares their signatures.
export { copyPayload, pageIsSound, pagesAreSound, sealPages } from "./pages";
export { scaleIntegers, unpackIntegers, unpackWideIntegers } from "./unpack";
export { finiteRange, widenSingles } from "./columns";
export { applyPose, countZeroDirections, countOutsideSector, maskUnusable, rangeAlong } from "./positions";
export { sphericalToCartesian } from "./spherical";
export { gatherBytes, gatherDoubles, gatherFractions, listUsable } from "./gather";
export { results } from "./results";

export function heapBase(): usize {
  return __heap_base;
}
