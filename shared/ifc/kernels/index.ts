// Accepts runs of instances that are plainly right in syntax and schema, and stops at the first that is not. It never
// reports a fault: whatever it leaves goes to the tokenizer and the validator, which decide.

import { lookUp } from "./keywords";
// eslint-disable-next-line @typescript-eslint/consistent-type-imports -- AssemblyScript has no type imports
import {
  BatchInstance,
  AttributeRecord,
  batchEnd,
  batchStart,
  TypeCode,
  EntityRecord,
  Presence,
  BatchReference,
  referencesStart,
  setStart,
  TypeRecord,
} from "./layout";
import { noteInstance } from "./plain-references";
import {
  Byte,
  hashOf,
  isDigit,
  isReal,
  lines,
  name,
  readName,
  resetLines,
  skipGlobalId,
  skipKeyword,
  skipNumber,
  skipSpace,
  skipString,
} from "./tokens";

export { define } from "./keywords";
export { batchStart, heapStart, inputStart, referencesStart } from "./layout";
export { dropPlainReferences, noteInstance, notePlainTarget } from "./plain-references";

const deepestList = 8;
const longestKeyword: usize = 64;
const longestString: usize = 1 << 20;

/** Where the next reference goes. */
let written: usize = 0;
let attribute: AttributeRecord = changetype<AttributeRecord>(0);

/** Where the batch's instances and references end, and how many lines ended in the input that it covers. */
export let batchWritten: usize = 0;
export let referencesWritten: usize = 0;
export let batchLines: u32 = 0;

/** The input must end in 32 zero bytes. Returns the address after the last instance accepted. */
export function acceptInstances(from: usize): usize {
  resetLines();
  written = referencesWritten = referencesStart;
  batchLines = 0;
  for (batchWritten = batchStart; batchWritten + offsetof<BatchInstance>() <= referencesStart;) {
    const accepted = changetype<BatchInstance>(batchWritten);
    const end = instance(skipSpace(from), accepted);
    if (end == 0) break;
    noteInstance(accepted.name, accepted.keyword);
    from = end;
    batchWritten += offsetof<BatchInstance>();
    referencesWritten = written;
    batchLines = lines;
  }
  return from;
}

function instance(at: usize, accepted: BatchInstance): usize {
  accepted.offset = <u32>at;
  accepted.lines = lines;
  accepted.optionalSet = 0;
  accepted.hash = -1;
  if (load<u8>(at) != Byte.Hash || (at = readName(at + 1)) == 0 || name == 0) return 0;
  accepted.name = name;
  if (load<u8>((at = skipSpace(at))) != Byte.Equals) return 0;
  const keyword = skipSpace(at + 1);
  at = skipKeyword(keyword);
  const address = lookUp(0, keyword, at - keyword);
  if (address == 0 || load<u8>((at = skipSpace(at))) != Byte.Open) return 0;
  const entity = changetype<EntityRecord>(address);
  accepted.keyword = entity.keyword;
  at = entity.count < 0 ? anything(at, 0) : attributes(at, entity, accepted);
  return at != 0 && load<u8>((at = skipSpace(at))) == Byte.Semicolon ? at + 1 : 0;
}

function attributes(at: usize, entity: EntityRecord, accepted: BatchInstance): usize {
  let address = changetype<usize>(entity) + offsetof<EntityRecord>();
  for (let left = entity.count; left > 0; left--, address += offsetof<AttributeRecord>()) {
    attribute = changetype<AttributeRecord>(address);
    const presence = attribute.presence;
    const start = (at = skipSpace(at + 1));
    const first = load<u8>(at);
    const isOptional = presence == Presence.Optional || presence == Presence.Hashed;
    if (presence == Presence.Derived) at = first == Byte.Star ? at + 1 : 0;
    else if (isOptional && first == Byte.Dollar) at++;
    else if (presence == Presence.GlobalId) {
      if ((at = skipGlobalId(at)) != 0) accepted.hash = hashOf(start + 1, at - 1);
    } else {
      accepted.optionalSet += <u32>isOptional;
      at = value(at, changetype<TypeRecord>(attribute.type));
    }
    if (presence == Presence.Hashed) accepted.hash = hashOf(start, at);
    if (at == 0 || load<u8>((at = skipSpace(at))) != (left == 1 ? Byte.Close : Byte.Comma)) return 0;
  }
  return entity.count > 0 ? at + 1 : 0;
}

function value(at: usize, type: TypeRecord): usize {
  const first = load<u8>(at);
  const kind = type.kind;
  if (kind <= TypeCode.Number) {
    at = skipNumber(at);
    return kind == TypeCode.Number || isReal == (kind == TypeCode.Real) ? at : 0;
  }
  if (first == Byte.Hash) return kind == TypeCode.Entity || kind == TypeCode.Select ? reference(at) : 0;
  if (kind == TypeCode.Aggregate) return first == Byte.Open ? aggregate(at, type) : 0;
  if (kind == TypeCode.String) {
    // Escapes make a string longer than its text, so one that fits as written fits.
    const end = first == Byte.Apostrophe && type.min == 0 ? skipString(at + 1) : 0;
    return end != 0 && end - at - 2 <= min<usize>(type.max, longestString) ? end : 0;
  }
  if (kind == TypeCode.Enumeration) {
    const end = first == Byte.Point ? skipKeyword(at + 1) : 0;
    return end != 0 && load<u8>(end) == Byte.Point && lookUp(changetype<usize>(type), at + 1, end - at - 1) != 0
      ? end + 1
      : 0;
  }
  if (kind != TypeCode.Select) return 0;
  const end = skipKeyword(at);
  const choice = lookUp(changetype<usize>(type), at, end - at);
  if (choice == 0 || load<u8>((at = skipSpace(end))) != Byte.Open) return 0;
  at = value(skipSpace(at + 1), changetype<TypeRecord>(choice));
  return at != 0 && load<u8>((at = skipSpace(at))) == Byte.Close ? at + 1 : 0;
}

function reference(at: usize): usize {
  if (written + offsetof<BatchReference>() > batchEnd) return 0;
  at = readName(at + 1);
  const found = changetype<BatchReference>(written);
  found.name = name;
  found.referrer = attribute.referrer;
  found.owner = <u32>(batchWritten >>> 2);
  written += offsetof<BatchReference>();
  return at;
}

function aggregate(at: usize, type: TypeRecord): usize {
  const element = changetype<TypeRecord>(type.element);
  const mustDiffer = type.distinct | attribute.isCounted;
  const first = written;
  let count: u32 = 0;
  let isRising = true;
  at = skipSpace(at + 1);
  if (load<u8>(at) == Byte.Close) return type.min == 0 ? at + 1 : 0;
  while (true) {
    if (mustDiffer && load<u8>(at) != Byte.Hash) return 0;
    const previous = name;
    if ((at = value(at, element)) == 0) return 0;
    if (count++ > 0 && name <= previous) isRising = false;
    if (load<u8>((at = skipSpace(at))) != Byte.Comma) break;
    at = skipSpace(at + 1);
  }
  if (mustDiffer && !isRising && !areDistinct(first, written)) return 0;
  return load<u8>(at) == Byte.Close && count >= type.min && count <= type.max ? at + 1 : 0;
}

/** A value of any type, for a file that is not validated against a schema. */
function anything(at: usize, depth: i32): usize {
  const first = load<u8>(at);
  if (first == Byte.Dollar || first == Byte.Star) return at + 1;
  if (first == Byte.Hash) return readName(at + 1);
  if (first == Byte.Apostrophe) {
    const end = skipString(at + 1);
    return end - at <= longestString ? end : 0;
  }
  if (isDigit(first) || first == Byte.Minus || first == Byte.Plus) return skipNumber(at);
  const keyword = first == Byte.Point ? at + 1 : at;
  at = skipKeyword(keyword);
  const isKeyword = at > keyword && at - keyword <= longestKeyword && !isDigit(load<u8>(keyword));
  if (first == Byte.Point) return isKeyword && load<u8>(at) == Byte.Point ? at + 1 : 0;
  if (depth == deepestList || (first != Byte.Open && !isKeyword) || load<u8>((at = skipSpace(at))) != Byte.Open)
    return 0;
  while (true) {
    if ((at = anything(skipSpace(at + 1), depth + 1)) == 0) return 0;
    const separator = load<u8>((at = skipSpace(at)));
    if (separator != Byte.Comma || isKeyword) return separator == Byte.Close ? at + 1 : 0;
  }
}

/** Whether the references between two addresses of the batch name different instances. There must be at least one. */
function areDistinct(first: usize, end: usize): bool {
  const bits = 32 - clz<u32>(2 * <u32>((end - first) / offsetof<BatchReference>()) - 1);
  const mask: u32 = (1 << bits) - 1;
  memory.fill(setStart, 0, (<usize>4) << bits);
  for (let at = first; at < end; at += offsetof<BatchReference>()) {
    const entry = changetype<BatchReference>(at).name + 1;
    let slot = (entry * 0x9e3779b1) >>> (32 - bits);
    for (let held: u32; (held = load<u32>(setStart + (slot << 2))) != 0; slot = (slot + 1) & mask) {
      if (held == entry) return false;
    }
    store<u32>(setStart + (slot << 2), entry);
  }
  return true;
}
