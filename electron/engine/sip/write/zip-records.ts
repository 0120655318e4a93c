// The records of PKWARE's APPNOTE, for entries that are stored without compression.
import type { ArchiveEntry, ArchiveFormat } from "./archive-sink";

export const zipFormat: ArchiveFormat = {
  usesCrc: true,
  header: localHeader,
  padding: () => Buffer.alloc(0),
  *ending(entries, start) {
    let directoryBytes = 0;
    for (let first = 0; first < entries.length; first += 1000) {
      const headers = Buffer.concat(entries.slice(first, first + 1000).map(centralHeader));
      directoryBytes += headers.length;
      yield headers;
    }
    yield endRecords(entries.length, start, directoryBytes);
  },
};

/** In a 32-bit field this says that the value stands in a ZIP64 field. */
const max32 = 0xffffffff;
const utf8Names = 0x800;
const madeOnUnix = (3 << 8) | 45;

type Field = [bytes: 1 | 2 | 4 | 8, value: number];

function littleEndian(...fields: Field[]): Buffer {
  const buffer = Buffer.alloc(fields.reduce((sum, [bytes]) => sum + bytes, 0));
  let at = 0;
  for (const [bytes, value] of fields) {
    at = bytes === 8 ? buffer.writeBigUInt64LE(BigInt(value), at) : buffer.writeUIntLE(value, at, bytes);
  }
  return buffer;
}

/** Local time in steps of two seconds, from 1980 to 2107. */
function dosTime(date: Date): number {
  const year = Math.min(Math.max(date.getFullYear() - 1980, 0), 127);
  const day = (year << 9) | ((date.getMonth() + 1) << 5) | date.getDate();
  return day * 2 ** 16 + ((date.getHours() << 11) | (date.getMinutes() << 5) | (date.getSeconds() >> 1));
}

/** The ZIP64 field with these values, if any, and the time in UTC, which unpackers prefer to the local one. */
function extraFields(modified: Date, wideValues: number[]): Buffer {
  const seconds = Math.floor(modified.getTime() / 1000);
  const wide = wideValues.map((value): Field => [8, value]);
  return Buffer.concat([
    wide.length > 0 ? littleEndian([2, 0x0001], [2, 8 * wide.length], ...wide) : Buffer.alloc(0),
    seconds >= 0 && seconds <= max32 ? littleEndian([2, 0x5455], [2, 5], [1, 1], [4, seconds]) : Buffer.alloc(0),
  ]);
}

/** From "version needed" to "extra field length": alike in both headers. */
function commonFields(entry: ArchiveEntry, name: Buffer, extra: Buffer): Field[] {
  const size: Field = [4, Math.min(entry.bytes, max32)];
  const version = entry.bytes >= max32 || entry.offset >= max32 ? 45 : 20;
  const start: Field[] = [[2, version], [2, utf8Names], [2, 0], [4, dosTime(entry.modified)], [4, entry.crc]]; // prettier-ignore
  return [...start, size, size, [2, name.length], [2, extra.length]];
}

function localHeader(entry: ArchiveEntry): Buffer {
  const name = Buffer.from(entry.name);
  const extra = extraFields(entry.modified, entry.bytes >= max32 ? [entry.bytes, entry.bytes] : []);
  return Buffer.concat([littleEndian([4, 0x04034b50], ...commonFields(entry, name, extra)), name, extra]);
}

function centralHeader(entry: ArchiveEntry): Buffer {
  const { bytes, offset } = entry;
  const name = Buffer.from(entry.name);
  const wideValues = [bytes, bytes, offset].filter((value) => value >= max32);
  const extra = extraFields(entry.modified, wideValues);
  const attributes = entry.name.endsWith("/") ? 0o040755 * 2 ** 16 + 0x10 : 0o100644 * 2 ** 16;
  const end: Field[] = [[2, 0], [2, 0], [2, 0], [4, attributes], [4, Math.min(offset, max32)]]; // prettier-ignore
  const fixed = littleEndian([4, 0x02014b50], [2, madeOnUnix], ...commonFields(entry, name, extra), ...end);
  return Buffer.concat([fixed, name, extra]);
}

/** The ZIP64 end record, its locator, and the old end record with whatever fits into it. */
function endRecords(entries: number, start: number, bytes: number): Buffer {
  const [count64, count16]: Field[] = [[8, entries], [2, Math.min(entries, 0xffff)]]; // prettier-ignore
  const place32 = [bytes, start].map((value): Field => [4, Math.min(value, max32)]);
  return Buffer.concat([
    littleEndian([4, 0x06064b50], [8, 44], [2, madeOnUnix], [2, 45], [8, 0], count64, count64, [8, bytes], [8, start]),
    littleEndian([4, 0x07064b50], [4, 0], [8, start + bytes], [4, 1]),
    littleEndian([4, 0x06054b50], [4, 0], count16, count16, ...place32, [2, 0]),
  ]);
}
