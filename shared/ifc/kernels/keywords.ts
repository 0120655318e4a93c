import { tableBits, tableStart } from "./layout";

/** The keyword's bytes follow it, padded to whole words of 64 bits. */
@unmanaged
class Definition {
  scope: usize = 0;
  length: usize = 0;
  value: usize = 0;
}

const slotMask: u32 = (1 << tableBits) - 1;

/** Up to eight bytes; those past `length` are zero. */
function wordAt(at: usize, length: usize): u64 {
  const word = load<u64>(at);
  return length >= 8 ? word : word & ((1 << ((<u64>length) << 3)) - 1);
}

function firstSlot(scope: usize, text: usize, length: usize): u32 {
  let hash = <u64>(scope + length);
  for (let at: usize = 0; at < length; at += 8)
    hash = (rotl<u64>(hash, 29) ^ wordAt(text + at, length - at)) * 0x9e3779b97f4a7c15;
  return <u32>(hash >>> (64 - tableBits));
}

/** Enters the definition that has been written at an address. */
export function define(address: usize): void {
  const definition = changetype<Definition>(address);
  let slot = firstSlot(definition.scope, address + offsetof<Definition>(), definition.length);
  while (load<usize>(tableStart + (slot << 2)) != 0) slot = (slot + 1) & slotMask;
  store<usize>(tableStart + (slot << 2), address);
}

/** 0 if the scope has no such keyword. */
export function lookUp(scope: usize, text: usize, length: usize): usize {
  let slot = firstSlot(scope, text, length);
  while (true) {
    const address = load<usize>(tableStart + (slot << 2));
    if (address == 0) return 0;
    const definition = changetype<Definition>(address);
    if (definition.scope == scope && definition.length == length) {
      let at: usize = 0;
      while (at < length && load<u64>(address + offsetof<Definition>() + at) == wordAt(text + at, length - at)) at += 8;
      if (at >= length) return definition.value;
    }
    slot = (slot + 1) & slotMask;
  }
}
