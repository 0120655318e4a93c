// Linux lets a name be any bytes, and old ZIPs and file servers leave names in Latin-1. In a string, each byte that is
// not UTF-8 stands as a lone surrogate from U+DC80 to U+DCFF, as in Python (PEP 383). JSON keeps those.
import { isUtf8 } from "node:buffer";

const escapeBase = 0xdc00;
const escapedByte = /([\udc80-\udcff])/u;

export function nameFromBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let name = "";
  for (let at = 0; at < bytes.length;) {
    const length = [1, 2, 3, 4].find((each) => isUtf8(bytes.subarray(at, at + each)));
    name += length ? bytes.toString("utf8", at, at + length) : String.fromCharCode(escapeBase + bytes[at]);
    at += length ?? 1;
  }
  return name;
}

/** What to hand to the file system for the path of an original. */
export function onDisk(path: string): string | Buffer {
  if (process.platform === "win32" || !escapedByte.test(path)) return path;
  const parts = path.split(escapedByte);
  return Buffer.concat(
    parts.map((part, at) => (at % 2 ? Buffer.of(part.charCodeAt(0) - escapeBase) : Buffer.from(part))),
  );
}
