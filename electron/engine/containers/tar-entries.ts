import { phrase } from "../../../shared/i18n";
import { Failure, type ByteSource } from "../../../shared/io";
import { packagingLimits } from "../../../shared/limits";
import { blockBytes, checksumOf, fields, paddingAfter, type TarField } from "./tar-header";

export interface TarEntry {
  name: string;
  /** "special" is a link, a device or a pipe. A "partial" file is stored with holes, or begins in another volume. */
  kind: "file" | "folder" | "special" | "partial";
  start: number;
  bytes: number;
}

/** What pax and GNU headers say of the entry that follows them. */
interface Overrides {
  name?: string;
  bytes?: number;
  sparse?: boolean;
}

/** Pax, Solaris' pax, global pax, GNU's long name and long link, and a volume's label. */
const extensionTypes = new Set("xXgLKV");
/** Links, devices, folders and pipes have no data, whatever their size field says. */
const typesWithoutData = new Set("123456");
/** No program writes more than one of each type. */
const mostExtensionsInARow = 16;

/** Whether a file begins as a tar does. The oldest kind has no mark but its checksum. */
export function beginsAsTar(start: Uint8Array): boolean {
  const block = bufferOf(start);
  return fieldOf(block, fields.magic).toString("latin1").startsWith("ustar") || isHeader(block);
}

/** The entries of a v7, ustar, GNU or pax tar. Throws a `damaged` failure at the place where they break off. */
export async function* tarEntries(source: ByteSource, tarPath: string): AsyncGenerator<TarEntry> {
  let overrides: Overrides = {};
  let extensions = 0;
  for (let offset = 0; ;) {
    const block = bufferOf(await source.read(offset, blockBytes));
    if (block.length < blockBytes) throw cutShort(source);
    if (extensions === 0 && isZeros(block) && isZeros(await source.read(offset + blockBytes, blockBytes))) return;
    if (!isHeader(block)) throw damagedHeader(offset);

    const type = String.fromCharCode(block[fields.type.start]);
    const isExtension = extensionTypes.has(type);
    const stated = (isExtension ? undefined : overrides.bytes) ?? numberIn(block, fields.size);
    if (!Number.isSafeInteger(stated)) throw damagedHeader(offset);
    const [start, bytes] = [offset + blockBytes, typesWithoutData.has(type) ? 0 : stated];

    if (isExtension) {
      if (++extensions > mostExtensionsInARow) throw damagedHeader(offset);
      const more = overridesIn(type, await readExtension(source, start, bytes, tarPath));
      if (!more) throw damagedHeader(offset);
      overrides = { ...overrides, ...more };
    } else {
      const name = overrides.name ?? nameIn(block);
      requireShortName(name, tarPath);
      if (start + bytes > source.size) {
        throw new Failure("damaged", phrase("The tar is cut short: it ends inside {name}.", { name }));
      }
      yield { name, kind: overrides.sparse ? "partial" : kindOf(type, name), start, bytes };
      [overrides, extensions] = [{}, 0];
    }
    offset = start + bytes + paddingAfter(bytes);
  }
}

function kindOf(type: string, name: string): TarEntry["kind"] {
  if (type === "5" || type === "D") return "folder";
  if (type === "S" || type === "M") return "partial";
  if (typesWithoutData.has(type)) return "special";
  // POSIX has a type that it does not know read as a file, and the oldest tars mark a folder only by its slash.
  return name.endsWith("/") ? "folder" : "file";
}

async function readExtension(source: ByteSource, start: number, bytes: number, path: string): Promise<Buffer> {
  const limit = packagingLimits.tarHeaderBytes;
  if (bytes > limit) {
    const message = phrase("{path} has a header of {bytes} bytes; the limit is {limit}.", { path, bytes, limit });
    throw new Failure("limit", message, "Check that it is the package you meant.");
  }
  if (start + bytes > source.size) throw cutShort(source);
  return bufferOf(await source.read(start, bytes));
}

function requireShortName(name: string, path: string): void {
  const limit = packagingLimits.tarPathLength;
  if (name.length <= limit) return;
  const message = phrase("{path} holds a path of more than {limit} characters.", { path, limit });
  throw new Failure("limit", message, "Check that it is the package you meant.");
}

/** Null if the header is malformed. */
function overridesIn(type: string, data: Buffer): Overrides | null {
  if (type === "L") return { name: textOf(data) };
  return type === "x" || type === "X" ? paxOverrides(data) : {};
}

/** Each record is `LENGTH key=value` and a line feed. Values may be binary, as macOS' attributes are. */
function paxOverrides(data: Buffer): Overrides | null {
  const overrides: Overrides = {};
  for (let at = 0; at < data.length && data[at] !== 0;) {
    const head = /^(\d+) /.exec(data.toString("latin1", at, at + 16));
    if (!head) return null;
    const [keyStart, end] = [at + head[0].length, at + Number(head[1])];
    const equals = data.indexOf("=", keyStart);
    if (equals < 0 || equals >= end || data[end - 1] !== 0x0a) return null;
    const [key, value] = [data.toString("latin1", keyStart, equals), data.subarray(equals + 1, end - 1)];
    if (key.startsWith("GNU.sparse.")) overrides.sparse = true;
    if (value.length > 0 && (key === "path" || key === "GNU.sparse.name")) overrides.name = textOf(value);
    if (value.length > 0 && key === "size") overrides.bytes = /^\d+$/.test(String(value)) ? Number(String(value)) : NaN;
    at = end;
  }
  return overrides;
}

function nameIn(block: Buffer): string {
  const name = textOf(fieldOf(block, fields.name));
  // GNU's own format, whose mark ends in a space, keeps times where ustar has the prefix.
  const isUstar = fieldOf(block, fields.magic).toString("latin1") === "ustar\0";
  const prefix = isUstar ? textOf(fieldOf(block, fields.prefix)) : "";
  return prefix === "" ? name : `${prefix}/${name}`;
}

/** Up to the first zero. Tar records no encoding, so what is not UTF-8 is taken for Latin-1. */
function textOf(bytes: Buffer): string {
  const end = bytes.indexOf(0);
  const text = end < 0 ? bytes : bytes.subarray(0, end);
  const utf8 = text.toString("utf8");
  return Buffer.from(utf8).equals(text) ? utf8 : text.toString("latin1");
}

/** Octal digits, or base 256 after a first byte of 0x80. NaN for anything else. */
function numberIn(block: Buffer, field: TarField): number {
  const bytes = fieldOf(block, field);
  if (bytes[0] === 0x80) return bytes.subarray(1).reduce((value, byte) => value * 256 + byte, 0);
  const digits = textOf(bytes).trim();
  return /^[0-7]*$/.test(digits) ? parseInt(`0${digits}`, 8) : NaN;
}

/** Some old programs summed the bytes as signed numbers. */
function isHeader(block: Buffer): boolean {
  if (block.length < blockBytes) return false;
  const stated = numberIn(block, fields.checksum);
  return stated === checksumOf(block) || stated === checksumOf(new Int8Array(block));
}

function cutShort({ size }: ByteSource): Failure {
  return new Failure("damaged", phrase("The tar is cut short: it ends after {size} bytes, unfinished.", { size }));
}

function damagedHeader(offset: number): Failure {
  const message = phrase("The tar's header at byte {offset} is damaged, so nothing after it can be read.", { offset });
  return new Failure("damaged", message);
}

function isZeros(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte === 0);
}

function fieldOf(block: Buffer, { start, length }: TarField): Buffer {
  return block.subarray(start, start + length);
}

function bufferOf(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
