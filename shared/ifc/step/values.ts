import { latin1 } from "../../io";
import { Char } from "./characters";
import type { Keywords } from "./keywords";
import { decodeString } from "./strings";
import { TokenKind, type TokenTape } from "./tape";

/** A decoded parameter. `$`, `*` and a malformed value are null. Keywords are in upper case. */
export type StepValue =
  null | string | number | StepValue[] | InstanceReference | EnumerationValue | TypedValue | { binary: string };

export interface InstanceReference {
  reference: number;
}

/** Truth values too: T, F and U. */
export interface EnumerationValue {
  enumeration: string;
}

export interface TypedValue {
  type: string;
  value: StepValue;
}

export const isReference = (value: StepValue): value is InstanceReference => isObject(value) && "reference" in value;
export const isEnumerated = (value: StepValue): value is EnumerationValue => isObject(value) && "enumeration" in value;
export const isTyped = (value: StepValue): value is TypedValue => isObject(value) && "type" in value;
const isObject = (value: StepValue): value is Extract<StepValue, object> => typeof value === "object" && value !== null;

/** The value without the type that a select wraps it in. */
export function untyped(value: StepValue): StepValue {
  return isTyped(value) ? untyped(value.value) : value;
}

/** The members of a list. A lone value is a list of one. */
export function members(value: StepValue): StepValue[] {
  const bare = untyped(value);
  return Array.isArray(bare) ? bare : bare === null ? [] : [bare];
}

/** A string or an enumeration's value. Blank text is null. */
export function asText(value: StepValue): string | null {
  const bare = untyped(value);
  if (typeof bare === "string") return bare.trim() === "" ? null : bare;
  return isEnumerated(bare) ? bare.enumeration : null;
}

export function asNumber(value: StepValue): number | null {
  const bare = untyped(value);
  return typeof bare === "number" && Number.isFinite(bare) ? bare : null;
}

const asciiDecoder = new TextDecoder();
/** Below this length a call of the decoder costs more than it saves. */
const shortString = 64;

export function decodeValue(tape: TokenTape, token: number, keywords: Keywords): StepValue {
  const { bytes } = tape;
  if (tape.kinds[token] === TokenKind.Reference) return { reference: tape.values[token] };
  // Only a name needs more than 31 bits, and bytes are found faster by an integer.
  const value = tape.values[token] | 0;
  const end = tape.ends[token];
  switch (tape.kinds[token]) {
    case TokenKind.Integer:
    case TokenKind.Real:
      return readNumber(bytes, value, end);
    case TokenKind.PlainString:
      return end - value < shortString ? latin1(bytes, value, end) : asciiDecoder.decode(bytes.subarray(value, end));
    case TokenKind.EscapedString:
      return decodeString(bytes, value, end);
    case TokenKind.Binary:
      return { binary: latin1(bytes, value, end) };
    case TokenKind.Enumeration:
      return { enumeration: keywords.texts[value] };
    case TokenKind.Typed:
      return { type: keywords.texts[value], value: decodeValue(tape, token + 1, keywords) };
    case TokenKind.List: {
      const list: StepValue[] = [];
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
