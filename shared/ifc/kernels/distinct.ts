// eslint-disable-next-line @typescript-eslint/consistent-type-imports -- AssemblyScript has no type imports
import { Reference, setStart } from "./layout";

/** Whether the references between two addresses of the batch name different instances. There must be at least one. */
export function areDistinct(first: usize, end: usize): bool {
  const bits = 32 - clz<u32>(2 * <u32>((end - first) / offsetof<Reference>()) - 1);
  const mask: u32 = (1 << bits) - 1;
  memory.fill(setStart, 0, (<usize>4) << bits);
  for (let at = first; at < end; at += offsetof<Reference>()) {
    const entry = changetype<Reference>(at).name + 1;
    let slot = (entry * 0x9e3779b1) >>> (32 - bits);
    for (let held: u32; (held = load<u32>(setStart + (slot << 2))) != 0; slot = (slot + 1) & mask) {
      if (held == entry) return false;
    }
    store<u32>(setStart + (slot << 2), entry);
  }
  return true;
}
