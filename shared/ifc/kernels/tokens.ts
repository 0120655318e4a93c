// Each function takes the address of a token and returns the address after it, or 0 if it is not plainly right.

export const enum Byte {
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Hash = 35,
  Dollar = 36,
  Apostrophe = 39,
  Open = 40,
  Close = 41,
  Star = 42,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Point = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  Semicolon = 59,
  Equals = 61,
  A = 65,
  E = 69,
  Z = 90,
  Backslash = 92,
  Underscore = 95,
  SmallA = 97,
  SmallZ = 122,
  Tilde = 126,
}

/** How many lines have ended in the white space skipped so far. */
export let lines: u32 = 0;

export function resetLines(): void {
  lines = 0;
}

export function skipSpace(at: usize): usize {
  return load<u8>(at) > <u8>Byte.Space ? at : skipSomeSpace(at);
}

function skipSomeSpace(at: usize): usize {
  while (true) {
    const byte = load<u8>(at);
    if (byte == Byte.LineFeed || (byte == Byte.Return && load<u8>(at, 1) != Byte.LineFeed)) lines++;
    else if (byte != Byte.Space && byte != Byte.Tab && byte != Byte.Return) return at;
    at++;
  }
}

function between(bytes: v128, low: u8, high: u8): v128 {
  return i8x16.le_u(i8x16.sub(bytes, i8x16.splat(low)), i8x16.splat(high - low));
}

export function isDigit(byte: u32): bool {
  return byte - Byte.Zero < 10;
}

function skipDigits(at: usize): usize {
  while (true) {
    const run = ctz<u32>(~i8x16.bitmask(between(v128.load(at), <u8>Byte.Zero, <u8>Byte.Nine)));
    at += run;
    if (run < 16) return at;
  }
}

export function skipKeyword(at: usize): usize {
  while (true) {
    const bytes = v128.load(at);
    const fits = v128.or(
      v128.or(between(bytes, <u8>Byte.A, <u8>Byte.Z), between(bytes, <u8>Byte.Zero, <u8>Byte.Nine)),
      i8x16.eq(bytes, i8x16.splat(<i8>Byte.Underscore)),
    );
    const run = ctz<u32>(~i8x16.bitmask(fits));
    at += run;
    if (run < 16) return at;
  }
}

export let isReal: bool = false;

export function skipNumber(at: usize): usize {
  const sign = load<u8>(at);
  if (sign == Byte.Minus || sign == Byte.Plus) at++;
  if (!isDigit(load<u8>(at))) return 0;
  do at++;
  while (isDigit(load<u8>(at)));
  isReal = load<u8>(at) == Byte.Point;
  if (!isReal) return at;
  at = skipDigits(at + 1);
  if (load<u8>(at) != Byte.E) return at;
  const exponentSign = load<u8>(++at);
  if (exponentSign == Byte.Minus || exponentSign == Byte.Plus) at++;
  return isDigit(load<u8>(at)) ? skipDigits(at) : 0;
}

export let name: u32 = 0;

/** From the first digit. Names of more than nine digits are left to the tokenizer. */
export function readName(start: usize): usize {
  let at = start;
  let value: u32 = 0;
  for (let byte: u32 = load<u8>(at); isDigit(byte); byte = load<u8>(++at)) value = value * 10 + byte - Byte.Zero;
  name = value;
  return at > start && at - start <= 9 ? at : 0;
}

/** From after the opening apostrophe. A string that may hold a web address is left to the tokenizer. */
export function skipString(at: usize): usize {
  if ((load<u32>(at) | 0x202020) == 0x2e777777) return 0;
  while (true) {
    const bytes = v128.load(at);
    const marks = v128.or(
      v128.or(i8x16.eq(bytes, i8x16.splat(<i8>Byte.Apostrophe)), i8x16.eq(bytes, i8x16.splat(<i8>Byte.Backslash))),
      i8x16.eq(bytes, i8x16.splat(<i8>Byte.Colon)),
    );
    const run = ctz<u32>(~i8x16.bitmask(v128.andnot(between(bytes, <u8>Byte.Space, <u8>Byte.Tilde), marks)));
    at += run;
    if (run == 16) continue;
    const byte = load<u8>(at);
    const next = load<u8>(at, 1);
    if (byte == Byte.Apostrophe && next != Byte.Apostrophe) return at + 1;
    if (byte == Byte.Apostrophe || (byte == Byte.Backslash && next == Byte.Backslash)) at += 2;
    else if (byte == Byte.Colon && next != Byte.Slash) at++;
    else if (byte != Byte.Backslash || (at = skipEscape(at)) == 0) return 0;
  }
}

/** `\S\c`, `\X\HH` and `\X2\HHHH...\X0\`. */
function skipEscape(at: usize): usize {
  const start = load<u32>(at);
  if ((start & 0xffffff) == 0x5c535c) return (start >>> 24) - 32 < 95 ? at + 4 : 0;
  if ((start & 0xffffff) == 0x5c585c) return isOrdinary(hexAt(at + 3, 2)) ? at + 5 : 0;
  if (start != 0x5c32585c) return 0;
  do {
    if (!isOrdinary(hexAt((at += 4), 4))) return 0;
  } while (load<u32>(at, 4) != 0x5c30585c);
  return at + 8;
}

/** Not a surrogate, not a sign of a local code page, and not ASCII that could spell a web address. */
function isOrdinary(point: i32): bool {
  return point >= 0 && (point <= 32 || point >= 0xa0) && (point & 0xf800) != 0xd800;
}

function hexAt(at: usize, digits: usize): i32 {
  let value: i32 = 0;
  for (let i: usize = 0; i < digits; i++) {
    const byte: u32 = load<u8>(at + i);
    if (!isDigit(byte) && byte - 65 >= 6) return -1;
    value = (value << 4) + (isDigit(byte) ? byte - Byte.Zero : byte - 55);
  }
  return value;
}

/** The hash of validate/uniqueness.ts. */
export function hashOf(at: usize, end: usize): i32 {
  let hash: u32 = 0x811c9dc5;
  for (; at < end; at++) hash = (hash ^ load<u8>(at)) * 0x01000193;
  return hash >>> 1;
}

/** From the opening apostrophe. */
export function skipGlobalId(at: usize): usize {
  if (load<u8>(at) != Byte.Apostrophe || <u32>load<u8>(at, 1) - Byte.Zero > 3 || load<u8>(at, 23) != Byte.Apostrophe)
    return 0;
  if (i8x16.bitmask(v128.and(isBase64(v128.load(at, 1)), isBase64(v128.load(at, 7)))) != 0xffff) return 0;
  return at + 24;
}

function isBase64(bytes: v128): v128 {
  const letters = between(v128.or(bytes, i8x16.splat(32)), <u8>Byte.SmallA, <u8>Byte.SmallZ);
  const signs = v128.or(
    i8x16.eq(bytes, i8x16.splat(<i8>Byte.Underscore)),
    i8x16.eq(bytes, i8x16.splat(<i8>Byte.Dollar)),
  );
  return v128.or(v128.or(letters, between(bytes, <u8>Byte.Zero, <u8>Byte.Nine)), signs);
}
