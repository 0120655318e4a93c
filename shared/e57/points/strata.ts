/** A number from 0 up to 1 that looks random, and is the same on every run and thread. */
function scatter(seed: number): number {
  let mixed = Math.imul(seed ^ (seed >>> 16) ^ 0x9e3779b9, 0x21f0aaad);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
  return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
}

/**
 * Stratified sampling: cuts the records into strata of that length, at least 1, and picks one at
 * random from each, since a fixed stride would draw lines on a gridded scan. Calls `take` for the
 * picks among `count` records from `first`, counted from there.
 */
export function forEachStratifiedPick(
  stratumLength: number,
  first: number,
  count: number,
  take: (index: number, stratum: number) => void,
): void {
  for (let stratum = Math.floor(first / stratumLength); stratum * stratumLength < first + count; stratum++) {
    const start = Math.floor(stratum * stratumLength);
    const index = start + Math.floor(scatter(stratum) * (Math.floor((stratum + 1) * stratumLength) - start)) - first;
    if (index >= 0 && index < count) take(index, stratum);
  }
}
