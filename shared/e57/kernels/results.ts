const area = memory.data(64, 16);

/** Where a kernel leaves up to eight doubles beside its return value. */
export function results(): usize {
  return area;
}

export function setResult(index: i32, value: f64): void {
  store<f64>(area + (index << 3), value);
}

export function lowestLane(lanes: v128): f64 {
  return min(f64x2.extract_lane(lanes, 0), f64x2.extract_lane(lanes, 1));
}

export function highestLane(lanes: v128): f64 {
  return max(f64x2.extract_lane(lanes, 0), f64x2.extract_lane(lanes, 1));
}

/** Counts are kept by subtracting comparison masks, which are -1 where true. */
export function laneSum(counts: v128): i32 {
  return <i32>(i64x2.extract_lane(counts, 0) + i64x2.extract_lane(counts, 1));
}
