// Most references lead to an instance close by, of a type that has fitted before. The validator need not see those.
// eslint-disable-next-line @typescript-eslint/consistent-type-imports -- AssemblyScript has no type imports
import { plainKeywords, plainReferrers, plainStart, recentBits, recentStart, BatchReference } from "./layout";

function slotOf(name: u32): usize {
  return recentStart + ((name & ((1 << recentBits) - 1)) << 3);
}

/** Keyword 0 takes back an instance that has proved to be the second of its name. */
export function noteInstance(name: u32, keyword: u32): void {
  store<u32>(slotOf(name), name);
  store<u32>(slotOf(name), keyword, 4);
}

export function notePlainTarget(referrer: u32, keyword: u32): void {
  if (referrer >= plainReferrers || keyword >= plainKeywords) return;
  const bit = referrer * plainKeywords + keyword;
  store<u8>(plainStart + (bit >>> 3), load<u8>(plainStart + (bit >>> 3)) | (1 << ((<u8>bit) & 7)));
}

/** Closes the gaps, and returns the new end. */
export function dropPlainReferences(start: usize, end: usize): usize {
  let kept = start;
  for (let at = start; at < end; at += offsetof<BatchReference>()) {
    const name = changetype<BatchReference>(at).name;
    const referrer = changetype<BatchReference>(at).referrer;
    const keyword = load<u32>(slotOf(name), 4);
    const bit = (referrer % plainReferrers) * plainKeywords + (keyword % plainKeywords);
    const isKnown =
      (<u32>(load<u32>(slotOf(name)) == name)) & (<u32>(referrer < plainReferrers)) & (<u32>(keyword < plainKeywords));
    const isPlain = isKnown & ((<u32>load<u8>(plainStart + (bit >>> 3))) >>> (bit & 7));
    store<u64>(kept, load<u64>(at));
    store<u32>(kept, load<u32>(at, 8), 8);
    kept += (isPlain ^ 1) * offsetof<BatchReference>();
  }
  return kept;
}
