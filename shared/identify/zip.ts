import { latin1 } from "../io";
import { textAt, uint16, uint32, type Container, type Excerpt } from "./format";

/** One that has lost its end is not `whole`, and yields the name of its first entry. */
export interface Zip extends Container {
  names: string[];
  whole: boolean;
}

/** Some ten thousand entries. */
const directoryBytesRead = 2 ** 20;
const zip64RecordBytes = 56;
const [stored, deflated] = [0, 8];
/** Deflate expands a thousandfold at most, so a piece gives 1 MB at most. */
const pieceBytes = 1024;

/** Beyond 4 GiB the end record has no room for the offset, and the ZIP64 record before it holds it. */
function directoryOffset(tail: string, end: number): number {
  const offset = uint32(tail, end + 16);
  const zip64 = offset === 0xffffffff ? tail.lastIndexOf("PK\x06\x06", end - zip64RecordBytes) : -1;
  return zip64 < 0 ? offset : uint32(tail, zip64 + 48) + 2 ** 32 * uint32(tail, zip64 + 52);
}

/** The size, the packed size and the offset. Those that do not fit 32 bits follow, in this order, in an extra field. */
function extentOf(record: string): number[] {
  let extra = 46 + uint16(record, 28);
  while (extra < record.length && uint16(record, extra) !== 1) extra += 4 + uint16(record, extra + 2);
  let next = extra - 4;
  return [24, 20, 42].map((at) =>
    uint32(record, at) === 0xffffffff
      ? uint32(record, (next += 8)) + 2 ** 32 * uint32(record, next + 4)
      : uint32(record, at),
  );
}

let fflate: Promise<typeof import("fflate")> | undefined;

/** The first `length` bytes of raw Deflate data, or as many as come before any damage. */
export async function inflateStart(packed: Uint8Array, length: number): Promise<string> {
  const { Inflate } = await (fflate ??= import("fflate"));
  let text = "";
  const inflate = new Inflate((bytes) => void (text += latin1(bytes.subarray(0, length - text.length))));
  try {
    for (let at = 0; at < packed.length && text.length < length; at += pieceBytes) {
      inflate.push(packed.subarray(at, at + pieceBytes));
    }
  } catch {
    // What came before the damage may still tell the format.
  }
  return text;
}

async function readEntry(excerpt: Excerpt, record: string, length: number): ReturnType<Container["read"]> {
  const [size, packedSize, offset] = extentOf(record);
  const header = await textAt(excerpt, offset, 30);
  const data = offset + 30 + uint16(header, 26) + uint16(header, 28);
  const isReadable = header.startsWith("PK\x03\x04") && data + packedSize <= excerpt.source.size;
  const method = isReadable ? uint16(record, 10) : null;
  if (method === stored) return { start: await textAt(excerpt, data, Math.min(packedSize, length)), size: size || 0 };
  if (method !== deflated) return { start: "", size: 0 };
  const packed = await excerpt.source.read(data, Math.min(packedSize, length + pieceBytes));
  return { start: await inflateStart(packed, length), size: size || 0 };
}

export async function openZip(excerpt: Excerpt): Promise<Zip | null> {
  const { head, tail } = excerpt;
  if (!head.startsWith("PK") && !head.slice(0, 8).includes("PK\x03\x04")) return null;
  const end = tail.lastIndexOf("PK\x05\x06");
  const whole = end >= 0 && end + 22 <= tail.length;
  const directory = whole ? await textAt(excerpt, directoryOffset(tail, end), directoryBytesRead) : "";
  const records = new Map<string, string>();
  for (let at = 0; directory.startsWith("PK\x01\x02", at) && at + 46 <= directory.length;) {
    const nameEnd = at + 46 + uint16(directory, at + 28);
    const extraEnd = nameEnd + uint16(directory, at + 30);
    records.set(directory.slice(at + 46, nameEnd).replaceAll("\\", "/"), directory.slice(at, extraEnd));
    at = extraEnd + uint16(directory, at + 32);
  }
  const names = [...records.keys()];
  if (names.length === 0 && head.startsWith("PK\x03\x04")) names.push(head.slice(30, 30 + uint16(head, 26)));
  return {
    names,
    whole,
    // A folder need not have an entry of its own.
    has: (path) => records.has(path) || (path.endsWith("/") && names.some((name) => name.startsWith(path))),
    read: (path, length) => readEntry(excerpt, records.get(path) ?? "", length),
  };
}
