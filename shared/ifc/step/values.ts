import { latin1 } from "../../io/text";
import { Char } from "./characters";
import type { Keywords } from "./keywords";
import { decodeString } from "./strings";
import { Token, type Tape } from "./tape";

/** A decoded parameter. `$`, `*` and a malformed value are null. Keywords are in upper case. */
export type Value = null | string | number | Value[] | Reference | Enumerated | Typed | { binary: string };

export interface Reference {
  reference: number;
}

/** Truth values too: T, F and U. */
export interface Enumerated {
  enumeration: string;
}

export interface Typed {
  type: string;
  value: Value;
}

export const isReference = (value: Value): value is Reference => isObject(value) && "reference" in value;
export const isEnumerated = (value: Value): value is Enumerated => isObject(value) && "enumeration" in value;
export const isTyped = (value: Value): value is Typed => isObject(value) && "type" in value;
const isObject = (value: Value): value is Extract<Value, object> => typeof value === "object" && value !== null;

/** The value without the type that a select wraps it in. */
export function untyped(value: Value): Value {
  return isTyped(value) ? untyped(value.value) : value;
}

/** The members of a list. A lone value is a list of one. */
export function members(value: Value): Value[] {
  const bare = untyped(value);
  return Array.isArray(bare) ? bare : bare === null ? [] : [bare];
}

/** A string or an enumeration's value. Blank text is null. */
export function asText(value: Value): string | null {
  const bare = untyped(value);
  if (typeof bare === "string") return bare.trim() === "" ? null : bare;
  return isEnumerated(bare) ? bare.enumeration : null;
}

export function asNumber(value: Value): number | null {
  const bare = untyped(value);
  return typeof bare === "number" && Number.isFinite(bare) ? bare : null;
}

const asciiDecoder = new TextDecoder();
/** Below this length a call of the decoder costs more than it saves. */
const shortString = 64;

export function decodeValue(tape: Tape, token: number, keywords: Keywords): Value {
  const { bytes } = tape;
  if (tape.kinds[token] === Token.Reference) return { reference: tape.values[token] };
  // Only a name needs more than 31 bits, and bytes are found faster by an integer.
  const value = tape.values[token] | 0;
  const end = tape.ends[token];
  switch (tape.kinds[token]) {
    case Token.Integer:
    case Token.Real:
      return readNumber(bytes, value, end);
    case Token.PlainString:
      return end - value < shortString ? latin1(bytes, value, end) : asciiDecoder.decode(bytes.subarray(value, end));
    case Token.EscapedString:
      return decodeString(bytes, value, end);
    case Token.Binary:
      return { binary: latin1(bytes, value, end) };
    case Token.Enumeration:
      return { enumeration: keywords.texts[value] };
    case Token.Typed:
      return { type: keywords.texts[value], value: decodeValue(tape, token + 1, keywords) };
    case Token.List: {
      const list: Value[] = [];
      for (let member = token + 1; member < end; member = tape.after(member))
        list.push(decodeValue(tape, member, keywords));
      return list;
    }
    default:
      return null;
  }
}

/** All that a double holds exactly. */
const powersOfTen = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** Where the digits and their power of ten are both exact, one division rounds as `Number` would, without a string. */
function readNumber(bytes: Uint8Array, start: number, end: number): number {
  const isNegative = bytes[start] === Char.Minus;
  let mantissa = 0;
  let point = end - 1;
  for (let at = isNegative ? start + 1 : start; at < end; at++) {
    const digit = bytes[at] - Char.Zero;
    if (bytes[at] === Char.Point) point = at;
    else mantissa = digit >= 0 && digit <= 9 ? mantissa * 10 + digit : Infinity;
  }
  const decimals = end - 1 - point;
  if (mantissa > Number.MAX_SAFE_INTEGER || decimals >= powersOfTen.length) return Number(latin1(bytes, start, end));
  return (isNegative ? -mantissa : mantissa) / powersOfTen[decimals];
}
