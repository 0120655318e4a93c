export const Char = {
  LineFeed: 10,
  Return: 13,
  Space: 32,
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
  SmallW: 119,
} as const;

/** A table by byte: 1 where the character matches. */
export function byteClass(pattern: RegExp): Uint8Array {
  const table = new Uint8Array(256);
  for (let byte = 0; byte < 256; byte++) table[byte] = Number(pattern.test(String.fromCharCode(byte)));
  return table;
}

export const spaceBytes: Uint8Array = byteClass(/[ \t\r\n]/);

/** LF, CR LF and a lone CR each end a line. */
export function countLineEnds(bytes: Uint8Array, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    if (byte === Char.LineFeed || (byte === Char.Return && bytes[at + 1] !== Char.LineFeed)) count++;
  }
  return count;
}
