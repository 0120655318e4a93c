// The records of POSIX tar: ustar, with a pax header before each entry that ustar cannot describe.
import { blockBytes, checksumOf, fields, paddingAfter, type TarField } from "../../containers";
import type { ArchiveEntry, ArchiveFormat } from "./archive-sink";

/** What eleven octal digits hold: 8 GiB less one byte, or a time in the year 2242. */
const largestNumber = 8 ** 11 - 1;
/** Tapes and some readers want whole records of twenty blocks. */
const recordBytes = 20 * blockBytes;

export const tarFormat: ArchiveFormat = {
  usesCrc: false,
  header,
  padding: (bytes) => Buffer.alloc(paddingAfter(bytes)),
  *ending(_, start) {
    const end = Math.ceil((start + 2 * blockBytes) / recordBytes) * recordBytes;
    yield Buffer.alloc(end - start);
  },
};

function header({ name, modified, bytes }: ArchiveEntry): Buffer {
  const seconds = Math.floor(modified.getTime() / 1000);
  const plainName = name.replace(/[^ -~]/g, "_").slice(0, fields.name.length);
  const plainSize = bytes <= largestNumber ? bytes : 0;
  const plainTime = Math.min(Math.max(seconds, 0), largestNumber);
  const block = ustarBlock(plainName, name.endsWith("/") ? "5" : "0", plainSize, plainTime);

  let records = "";
  if (plainName !== name) records += paxRecord("path", name);
  if (plainSize !== bytes) records += paxRecord("size", bytes);
  if (plainTime !== seconds) records += paxRecord("mtime", seconds);
  if (records === "") return block;
  const pax = Buffer.from(records);
  const paxBlock = ustarBlock("PaxHeader", "x", pax.length, plainTime);
  return Buffer.concat([paxBlock, pax, Buffer.alloc(paddingAfter(pax.length)), block]);
}

/** A record begins with its length in bytes, which counts its own digits too. */
function paxRecord(key: string, value: string | number): string {
  const rest = ` ${key}=${value}\n`;
  const restBytes = Buffer.byteLength(rest);
  const digits = String(restBytes + String(restBytes).length).length;
  return `${restBytes + digits}${rest}`;
}

function ustarBlock(name: string, type: "0" | "5" | "x", size: number, seconds: number): Buffer {
  const block = Buffer.alloc(blockBytes);
  const putText = ({ start }: TarField, text: string): number => block.write(text, start, "latin1");
  const putNumber = (field: TarField, value: number): number =>
    putText(field, value.toString(8).padStart(field.length - 1, "0"));
  putText(fields.name, name);
  putNumber(fields.mode, type === "5" ? 0o755 : 0o644);
  putNumber(fields.owner, 0);
  putNumber(fields.group, 0);
  putNumber(fields.size, size);
  putNumber(fields.time, seconds);
  putText(fields.type, type);
  putText(fields.magic, "ustar");
  putText(fields.version, "00");
  putText(fields.checksum, `${checksumOf(block).toString(8).padStart(6, "0")}\0 `);
  return block;
}
