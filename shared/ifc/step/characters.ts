export const Char = {
  LineFeed: 10,
  Return: 13,
  Bang: 33,
  Quote: 34,
  Hash: 35,
  Dollar: 36,
  Apostrophe: 39,
  Open: 40,
  Close: 41,
  Star: 42,
  Plus: 43,
  Comma: 44,
  Minus: 45,
  Point: 46,
  Slash: 47,
  Zero: 48,
  Nine: 57,
  Colon: 58,
  Semicolon: 59,
  Equals: 61,
  E: 69,
  S: 83,
  Backslash: 92,
} as const;

/** A table by byte: 1 where the character matches. */
export function byteClass(pattern: RegExp): Uint8Array {
  const table = new Uint8Array(256);
  for (let byte = 0; byte < 256; byte++) table[byte] = Number(pattern.test(String.fromCharCode(byte)));
  return table;
}

export const spaceBytes: Uint8Array = byteClass(/[ \t\r\n]/);

/** By length. A call takes its arguments much faster from a plain array than from a view of bytes. */
const shortCodes = Array.from({ length: 64 }, (_, length) => Array.from({ length }, () => 0));

/** Each byte as the character of the same number. */
export function latin1(bytes: Uint8Array, start: number, end: number): string {
  if (end <= start) return "";
  if (end - start < shortCodes.length) {
    const codes = shortCodes[(end - start) | 0];
    for (let i = 0; i < codes.length; i++) codes[i] = bytes[start + i];
    return String.fromCharCode(...codes);
  }
  let text = "";
  for (let at = start; at < end; at += 4096) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, Math.min(end, at + 4096)));
  }
  return text;
}

/** LF, CR LF and a lone CR each end a line. */
export function countLineEnds(bytes: Uint8Array, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    if (byte === Char.LineFeed || (byte === Char.Return && bytes[at + 1] !== Char.LineFeed)) count++;
  }
  return count;
}

/** Text from a file, made short and printable for a message. */
export function excerpt(text: string, length = 60): string {
  const shown = text.slice(0, length).replace(/[\p{Cc}\p{Cs}]+/gu, " ");
  return text.length > length ? `${shown}…` : shown;
}
