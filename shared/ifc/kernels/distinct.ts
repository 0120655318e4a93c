import { setStart } from "./layout";

/** Whether the references between two addresses of the batch name different instances. There must be at least one. */
export function areDistinct(first: usize, end: usize): bool {
  const bits = 32 - clz<u32>(((<u32>(end - first)) >>> 2) - 1);
  const mask: u32 = (1 << bits) - 1;
  memory.fill(setStart, 0, (<usize>4) << bits);
  for (let at = first; at < end; at += 8) {
    const entry = load<u32>(at) + 1;
    let slot = (entry * 0x9e3779b1) >>> (32 - bits);
    for (let held: u32; (held = load<u32>(setStart + (slot << 2))) != 0; slot = (slot + 1) & mask) {
      if (held == entry) return false;
    }
    store<u32>(setStart + (slot << 2), entry);
  }
  return true;
}
