import { decodeStrictly, latin1 } from "../../io";

export type StringFaultCode =
  | "step-bad-escape"
  | "step-raw-bytes"
  | "step-control-character"
  | "step-break-in-escape"
  | "step-code-page-in-escapes"
  | "step-lone-surrogate";

export type StringFaultListener = (code: StringFaultCode, detail: string) => void;

const piece =
  /''|\\\\|\\S\\([ -~])|\\P([A-I])\\|\\X\\([\da-fA-F]{2})|\\X([24])\\([\da-fA-F]+)\\X0\\|\\[NF]\\|\\(?:X[024]?\\)?|[\x80-\xff][\x80-\xff]*/g;
const loneSurrogate = /\p{Cs}/gu;

/**
 * The text of the string whose bytes, without the enclosing apostrophes, lie between two offsets. A part that cannot
 * be decoded stays as written, and `onFault` hears of it.
 */
export function decodeString(bytes: Uint8Array, start: number, end: number, onFault?: StringFaultListener): string {
  const written = latin1(bytes, start, end);
  const joined = written.replace(/[\r\n]/g, "");
  if (onFault) {
    if (/[^ -~\x80-\xff]/.test(joined)) onFault("step-control-character", joined);
    if (joined.length < written.length && breaksAnEscape(written, joined)) onFault("step-break-in-escape", joined);
  }
  let part = 1;
  let guess: ((run: string) => string) | undefined;
  let text = "";
  let copied = 0;
  piece.lastIndex = 0;
  for (let match = piece.exec(joined); match; match = piece.exec(joined)) {
    const [whole, shifted, page, byte, width, digits] = match;
    text += joined.slice(copied, match.index);
    copied = piece.lastIndex;
    if (whole === "''" || whole === "\\\\") text += whole[0];
    else if (shifted) text += upperHalf(part, shifted.charCodeAt(0) + 128);
    else if (page) part = page.charCodeAt(0) - 64;
    else if (byte || digits) text += fromHex(whole, byte ?? digits, byte ? 2 : 2 * Number(width), onFault);
    else if (whole[0] !== "\\") {
      guess ??= guessEncoding(joined, onFault);
      text += guess(whole);
    } else if (whole !== "\\N\\" && whole !== "\\F\\") {
      onFault?.("step-bad-escape", joined.slice(match.index));
      text += whole;
    }
  }
  text += joined.slice(copied);
  if (onFault && /[\x80-\x9f]/.test(text)) onFault("step-code-page-in-escapes", joined);
  const whole = text.replace(loneSurrogate, "\ufffd");
  if (whole !== text) onFault?.("step-lone-surrogate", joined);
  return whole;
}

function fromHex(escape: string, digits: string, width: number, onFault?: StringFaultListener): string {
  if (digits !== digits.toUpperCase()) onFault?.("step-bad-escape", escape);
  let text = "";
  for (let at = 0; at < digits.length; at += width) {
    const point = parseInt(digits.slice(at, at + width), 16);
    if (at + width > digits.length || point > 0x10ffff) {
      onFault?.("step-bad-escape", escape);
      return escape;
    }
    text += String.fromCodePoint(point);
  }
  return text;
}

const upperHalves = new Map<number, string>();

/** A character from A0 to FF of a part of ISO 8859. */
function upperHalf(part: number, byte: number): string {
  if (part === 1) return String.fromCharCode(byte);
  const half =
    upperHalves.get(part) ??
    new TextDecoder(`iso-8859-${part}`).decode(Uint8Array.from({ length: 96 }, (_, i) => 160 + i));
  upperHalves.set(part, half);
  return half[byte - 160];
}

const toBytes = (text: string): Uint8Array => Uint8Array.from(text, (character) => character.charCodeAt(0));

/** Chooses one encoding for all raw bytes of a string. Western words seldom have four accented letters in a row. */
function guessEncoding(written: string, onFault?: StringFaultListener): (run: string) => string {
  const isUtf8 = decodeStrictly(toBytes(written), "utf-8") !== null;
  const encoding = isUtf8 ? "UTF-8" : /[\xc0-\xff]{4}/.test(written) ? "Windows-1251" : "Windows-1252";
  onFault?.("step-raw-bytes", encoding);
  // Unless it streams, Node decodes Windows-1252 as ISO 8859-1.
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  return (run) => decoder.decode(toBytes(run), { stream: true });
}

/** With its line breaks in place, a string in which one falls inside an escape splits into other pieces. */
function breaksAnEscape(written: string, joined: string): boolean {
  const escapes = (text: string): string => (text.match(piece) ?? []).filter((found) => found[0] === "\\").join(" ");
  return escapes(written) !== escapes(joined);
}
