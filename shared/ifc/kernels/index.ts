// Accepts runs of instances that are plainly right in syntax and schema, and stops at the first that is not. It never
// reports a fault: whatever it leaves goes to the tokenizer and the validator, which decide.
import { areDistinct } from "./distinct";
import { lookUp } from "./keywords";
// eslint-disable-next-line @typescript-eslint/consistent-type-imports -- AssemblyScript has no type imports
import {
  Accepted,
  Attribute,
  batchEnd,
  batchStart,
  Kind,
  Plan,
  Presence,
  Reference,
  referencesStart,
  Type,
} from "./layout";
import { noteInstance } from "./plain-references";
import {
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
let attribute: Attribute = changetype<Attribute>(0);

/** Where the batch's instances and references end, and how many lines ended in the input that it covers. */
export let batchWritten: usize = 0;
export let referencesWritten: usize = 0;
export let batchLines: u32 = 0;

/** The input must end in 32 zero bytes. Returns the address after the last instance accepted. */
export function acceptInstances(from: usize): usize {
  resetLines();
  written = referencesWritten = referencesStart;
  batchLines = 0;
  for (batchWritten = batchStart; batchWritten + offsetof<Accepted>() <= referencesStart;) {
    const accepted = changetype<Accepted>(batchWritten);
    const end = instance(skipSpace(from), accepted);
    if (end == 0) break;
    noteInstance(accepted.name, accepted.keyword);
    from = end;
    batchWritten += offsetof<Accepted>();
    referencesWritten = written;
    batchLines = lines;
  }
  return from;
}

function instance(at: usize, accepted: Accepted): usize {
  accepted.offset = <u32>at;
  accepted.lines = lines;
  accepted.optionalSet = 0;
  accepted.hash = -1;
  if (load<u8>(at) != 35 || (at = readName(at + 1)) == 0 || name == 0) return 0;
  accepted.name = name;
  if (load<u8>((at = skipSpace(at))) != 61) return 0;
  const keyword = skipSpace(at + 1);
  at = skipKeyword(keyword);
  const address = lookUp(0, keyword, at - keyword);
  if (address == 0 || load<u8>((at = skipSpace(at))) != 40) return 0;
  const plan = changetype<Plan>(address);
  accepted.keyword = plan.keyword;
  at = plan.count < 0 ? anything(at, 0) : attributes(at, plan, accepted);
  return at != 0 && load<u8>((at = skipSpace(at))) == 59 ? at + 1 : 0;
}

function attributes(at: usize, plan: Plan, accepted: Accepted): usize {
  let address = changetype<usize>(plan) + offsetof<Plan>();
  for (let left = plan.count; left > 0; left--, address += offsetof<Attribute>()) {
    attribute = changetype<Attribute>(address);
    const presence = attribute.presence;
    const start = (at = skipSpace(at + 1));
    const first = load<u8>(at);
    const isOptional = presence == Presence.Optional || presence == Presence.Tallied;
    if (presence == Presence.Derived) at = first == 42 ? at + 1 : 0;
    else if (isOptional && first == 36) at++;
    else if (presence == Presence.GlobalId) {
      if ((at = skipGlobalId(at)) != 0) accepted.hash = hashOf(start + 1, at - 1);
    } else {
      accepted.optionalSet += <u32>isOptional;
      at = value(at, changetype<Type>(attribute.type));
    }
    if (presence == Presence.Tallied) accepted.hash = hashOf(start, at);
    if (at == 0 || load<u8>((at = skipSpace(at))) != (left == 1 ? 41 : 44)) return 0;
  }
  return plan.count > 0 ? at + 1 : 0;
}

function value(at: usize, type: Type): usize {
  const first = load<u8>(at);
  const kind = type.kind;
  if (kind <= Kind.Number) {
    at = skipNumber(at);
    return kind == Kind.Number || isReal == (kind == Kind.Real) ? at : 0;
  }
  if (first == 35) return kind == Kind.Entity || kind == Kind.Select ? reference(at) : 0;
  if (kind == Kind.Aggregate) return first == 40 ? aggregate(at, type) : 0;
  if (kind == Kind.String) {
    // Escapes make a string longer than its text, so one that fits as written fits.
    const end = first == 39 && type.min == 0 ? skipString(at + 1) : 0;
    return end != 0 && end - at - 2 <= min<usize>(type.max, longestString) ? end : 0;
  }
  if (kind == Kind.Enumeration) {
    const end = first == 46 ? skipKeyword(at + 1) : 0;
    return end != 0 && load<u8>(end) == 46 && lookUp(changetype<usize>(type), at + 1, end - at - 1) != 0 ? end + 1 : 0;
  }
  if (kind != Kind.Select) return 0;
  const end = skipKeyword(at);
  const choice = lookUp(changetype<usize>(type), at, end - at);
  if (choice == 0 || load<u8>((at = skipSpace(end))) != 40) return 0;
  at = value(skipSpace(at + 1), changetype<Type>(choice));
  return at != 0 && load<u8>((at = skipSpace(at))) == 41 ? at + 1 : 0;
}

function reference(at: usize): usize {
  if (written + offsetof<Reference>() > batchEnd) return 0;
  at = readName(at + 1);
  const found = changetype<Reference>(written);
  found.name = name;
  found.referrer = attribute.referrer;
  found.owner = <u32>(batchWritten >>> 2);
  written += offsetof<Reference>();
  return at;
}

function aggregate(at: usize, type: Type): usize {
  const element = changetype<Type>(type.element);
  const mustDiffer = type.distinct | attribute.isCounted;
  const first = written;
  let count: u32 = 0;
  let isRising = true;
  at = skipSpace(at + 1);
  if (load<u8>(at) == 41) return type.min == 0 ? at + 1 : 0;
  while (true) {
    if (mustDiffer && load<u8>(at) != 35) return 0;
    const previous = name;
    if ((at = value(at, element)) == 0) return 0;
    if (count++ > 0 && name <= previous) isRising = false;
    if (load<u8>((at = skipSpace(at))) != 44) break;
    at = skipSpace(at + 1);
  }
  if (mustDiffer && !isRising && !areDistinct(first, written)) return 0;
  return load<u8>(at) == 41 && count >= type.min && count <= type.max ? at + 1 : 0;
}

/** A value of any type, for a file that is not validated against a schema. */
function anything(at: usize, depth: i32): usize {
  const first = load<u8>(at);
  if (first == 36 || first == 42) return at + 1;
  if (first == 35) return readName(at + 1);
  if (first == 39) {
    const end = skipString(at + 1);
    return end - at <= longestString ? end : 0;
  }
  if (isDigit(first) || first == 45 || first == 43) return skipNumber(at);
  const keyword = first == 46 ? at + 1 : at;
  at = skipKeyword(keyword);
  const isKeyword = at > keyword && at - keyword <= longestKeyword && !isDigit(load<u8>(keyword));
  if (first == 46) return isKeyword && load<u8>(at) == 46 ? at + 1 : 0;
  if (depth == deepestList || (first != 40 && !isKeyword) || load<u8>((at = skipSpace(at))) != 40) return 0;
  while (true) {
    if ((at = anything(skipSpace(at + 1), depth + 1)) == 0) return 0;
    const separator = load<u8>((at = skipSpace(at)));
    if (separator != 44 || isKeyword) return separator == 41 ? at + 1 : 0;
  }
}
