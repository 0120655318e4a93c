/** The encoding that a byte-order mark announces, and the mark's length. */
export function byteOrderMark(bytes: Uint8Array): { encoding: string; length: number } | null {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return { encoding: "utf-8", length: 3 };
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return { encoding: "utf-16le", length: 2 };
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return { encoding: "utf-16be", length: 2 };
  return null;
}

/**
 * The Unicode encoding that the first bytes show, or null if they show none. It suits formats that begin with ASCII,
 * where UTF-16 without a mark gives itself away by its zero bytes.
 */
export function evidentEncoding(bytes: Uint8Array): string | null {
  const mark = byteOrderMark(bytes);
  if (mark) return mark.encoding;
  if (bytes.length < 2 || (bytes[0] === 0) === (bytes[1] === 0)) return null;
  return bytes[0] === 0 ? "utf-16be" : "utf-16le";
}

/** Decodes without a byte-order mark, or returns null if the bytes are not in that encoding or it is unknown. */
export function decodeStrictly(bytes: Uint8Array, encoding: string): string | null {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it streams, Node 20 reads windows-1252 as Latin-1, and so loses the euro sign and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return null;
  }
}

/** By length. A call takes its arguments much faster from a plain array than from a view of bytes. */
const shortCodes = Array.from({ length: 64 }, (_, length) => Array.from({ length }, () => 0));

/** Each byte as the character of the same number. `TextDecoder`'s Latin-1 is really Windows-1252. */
export function latin1(bytes: Uint8Array, start = 0, end: number = bytes.length): string {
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

/** Text from a file, made short and printable for a message. */
export function excerpt(text: string, length = 60): string {
  const shown = text.slice(0, length).replace(/[\p{Cc}\p{Cs}]+/gu, " ");
  return text.length > length ? `${shown}…` : shown;
}

/** A short checksum of a text. It tells texts apart and notices an accident, and is no protection against intent. */
export function fnv1a(text: string): number {
  let check = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) check = Math.imul(check ^ text.charCodeAt(i), 0x01000193) >>> 0;
  return check;
}

export function pngDataUrl(png: Uint8Array): string {
  return `data:image/png;base64,${btoa(latin1(png))}`;
}
