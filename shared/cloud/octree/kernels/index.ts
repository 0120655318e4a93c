// The octree's loops over records (see ../record.ts), each of which is one vector. Places are byte addresses.

/** The record's cell in a grid of 2^bits to a side over its node. */
function cellOf(record: v128, depth: i32, bits: i32): i32 {
  const cells = i32x4.shr_u(i32x4.shl(record, depth), 32 - bits);
  return (
    i32x4.extract_lane(cells, 0) | (i32x4.extract_lane(cells, 1) << bits) | (i32x4.extract_lane(cells, 2) << (2 * bits))
  );
}

function octantOf(record: v128, depth: i32): i32 {
  return i32x4.bitmask(i32x4.shl(record, depth)) & 7;
}

/** Counts into eight i32. */
export function countOctants(from: usize, to: usize, depth: i32, counts: usize): void {
  memory.fill(counts, 0, 32);
  while (from < to) {
    // The counts gather in the bytes of one register, since a counter in memory would wait for its own last store.
    let bytes: u64 = 0;
    for (const end = min(to, from + 255 * 16); from < end; from += 16) {
      bytes += u64(1) << u64(inline.always(octantOf(v128.load(from), depth)) << 3);
    }
    for (let at = counts; at < counts + 32; at += 4, bytes >>= 8) store<i32>(at, load<i32>(at) + <i32>(bytes & 255));
  }
}

/** `targets` holds the address at which each octant starts, and is left with those at which they end. */
export function sortByOctant(from: usize, to: usize, depth: i32, targets: usize): void {
  for (; from < to; from += 16) {
    const record = v128.load(from);
    const slot = targets + (inline.always(octantOf(record, depth)) << 2);
    const target = load<usize>(slot);
    v128.store(target, record);
    store<usize>(slot, target + 16);
  }
}

/** Counts into 8³ i32. After them it stores the lowest and the highest of each word. */
export function countCells(from: usize, to: usize, depth: i32, counts: usize): void {
  memory.fill(counts, 0, 2048);
  let low = i32x4.splat(-1);
  let high = i32x4.splat(0);
  for (; from < to; from += 16) {
    const record = v128.load(from);
    const slot = counts + (inline.always(cellOf(record, depth, 3)) << 2);
    store<i32>(slot, load<i32>(slot) + 1);
    low = i32x4.min_u(low, record);
    high = i32x4.max_u(high, record);
  }
  v128.store(counts, low, 2048);
  v128.store(counts, high, 2064);
}

/** Sets each record's spacing code to that of its cell, of 8³. */
export function noteSpacings(from: usize, to: usize, depth: i32, codes: usize): void {
  for (; from < to; from += 16) {
    const code = load<i32>(codes + (inline.always(cellOf(v128.load(from), depth, 3)) << 2));
    store<i32>(from, load<i32>(from, 8) | code, 8);
  }
}

/**
 * Copies one record for each cell of 64³ that is not yet `taken` to `chosen`, and the others to `left`. It visits them
 * `step` bytes apart, round and round. Returns the bytes chosen.
 */
export function choose(
  from: usize,
  bytes: usize,
  step: usize,
  depth: i32,
  taken: usize,
  chosen: usize,
  left: usize,
): usize {
  const start = chosen;
  for (let done: usize = 0, at: usize = 0; done < bytes; done += 16) {
    const record = v128.load(from + at);
    const slot = taken + inline.always(cellOf(record, depth, 6));
    // Without a branch, which would be guessed wrong half the time: both get the record, and one moves on.
    const advance = <usize>load<u8>(slot);
    store<u8>(slot, 16);
    v128.store(chosen, record);
    v128.store(left, record);
    left += advance;
    chosen += 16 - advance;
    at += step;
    at -= select<usize>(bytes, 0, at >= bytes);
  }
  return chosen - start;
}
