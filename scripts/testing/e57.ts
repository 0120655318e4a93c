// Small E57 files with planted faults.
import type { PointOptions } from "../../shared/cloud/point-source";
import { pageBytes, readU64, toLogical, toPhysical } from "../../shared/e57/format";
import { KernelMemory } from "../../shared/e57/kernel-memory";
import { E57Reader } from "../../shared/e57/reader";
import { validateE57, type Validation, type ValidationOptions } from "../../shared/e57/validation/validate";
import { e57Bytes } from "../../shared/e57/writer/write-e57";
import { memorySource } from "../../shared/io/byte-source";
import * as draft from "../../shared/e57/writer/draft";

/** A field, and its value at each point. */
export type Column = [field: draft.FieldDraft, value: (index: number) => number | string];

/** A spiral that stays clear of the origin. */
export const spiral: Column[] = draft
  .cartesianFields(100, 0.001)
  .map((field, axis) => [field, (i) => [3 + Math.cos(i), 2 * Math.sin(i), (i % 1000) / 100][axis]]);

export function vectorOf(count: number, columns: Column[]): draft.VectorDraft {
  const batch = columns.map(([{ name }, value]) => [name, Array.from({ length: count }, (_, i) => value(i))]);
  return { fields: columns.map(([field]) => field), batches: [Object.fromEntries(batch)] };
}

/** A scan that gives no finding unless the columns or `more` plant one. */
export function scanOf(count = 50, columns = spiral, more: Partial<draft.ScanDraft> = {}): draft.ScanDraft {
  return { name: "Hall", sensor: { vendor: "Maker" }, indexPacket: true, ...vectorOf(count, columns), ...more };
}

/** Only the header and the end marker are those of a real picture of 4 × 2 pixels. */
export function imageOf(more: Partial<draft.ImageDraft> = {}, filler = 40): draft.ImageDraft {
  const [start, end] =
    more.format === "jpeg"
      ? ["ffd8ffe000040000ffc0000b080002000401011100", "ffd9"]
      : ["89504e470d0a1a0a0000000d494844520000000400000002", "49454e44ae426082"];
  const middle = Uint8Array.from({ length: filler }, (_, i) => i % 199);
  const bytes = new Uint8Array(Buffer.concat([Buffer.from(start, "hex"), middle, Buffer.from(end, "hex")]));
  return { name: "Door", kind: "visualReference", format: "png", width: 4, height: 2, bytes, ...more };
}

export type XmlEdit = [find: string | RegExp, replacement: string];

export function fileOf(more: Partial<draft.E57Draft> = {}, ...edits: XmlEdit[]): Promise<Uint8Array> {
  const editXml = (xml: string): string =>
    edits.reduce((text, [find, replacement]) => {
      const edited = text.replace(find, replacement);
      if (edited === text) throw new Error(`The XML has no ${find}.`);
      return edited;
    }, xml);
  return e57Bytes({ coordinateMetadata: 'LOCAL_CS["Site"]', scans: [scanOf()], editXml, ...more });
}

export function renewChecksums(bytes: Uint8Array): Uint8Array {
  const memory = KernelMemory.borrow();
  const address = memory.allocate(bytes.length);
  memory.bytes.set(bytes, address);
  memory.kernels.sealPages(address, Math.floor(bytes.length / pageBytes));
  const renewed = memory.bytes.slice(address, address + bytes.length);
  memory.giveBack();
  return renewed;
}

/** Overwrites bytes at a logical offset, behind renewed checksums. */
export function patched(file: Uint8Array, logicalOffset: number, values: number[]): Uint8Array {
  const bytes = file.slice();
  values.forEach((value, i) => (bytes[toPhysical(logicalOffset + i)] = value));
  return renewChecksums(bytes);
}

export function u64(value: number): number[] {
  return Array.from({ length: 8 }, (_, i) => Math.floor(value / 256 ** i) % 256);
}

/** The physical offsets of the binary sections, in the XML's order, and then of the XML. */
export function offsetsIn(file: Uint8Array): number[] {
  const xmlOffset = readU64(file, 24);
  const xml = Uint8Array.from({ length: readU64(file, 32) }, (_, i) => file[toPhysical(toLogical(xmlOffset) + i)]);
  return [...[...new TextDecoder().decode(xml).matchAll(/fileOffset="(\d+)"/g)].map(([, at]) => Number(at)), xmlOffset];
}

export interface ValidationWithCodes extends Validation {
  /** Sorted, and without the note on the writer that every file gets. */
  codes: string[];
}

export async function validate(
  file: Uint8Array | Promise<Uint8Array>,
  more: Partial<ValidationOptions> = {},
): Promise<ValidationWithCodes> {
  const source = memorySource(await file);
  const result = await validateE57(source, { now: new Date("2025-01-01"), fill: source.readInto, ...more });
  const findings = result.findings.filter(({ code }) => code !== "e57-writer");
  return { ...result, findings, codes: [...new Set(findings.map(({ code }) => code))].sort() };
}

export async function readerOf(file: Uint8Array | Promise<Uint8Array>): Promise<E57Reader> {
  return E57Reader.open(memorySource(await file), "test.e57");
}

/** Each valid point of a scan as x, y, z, then its colour and its intensity if it has them. */
export async function pointsOf(
  file: Uint8Array | Promise<Uint8Array>,
  options?: PointOptions,
  scan = 0,
): Promise<number[][]> {
  const points: number[][] = [];
  for await (const { count, x, y, z, colour, intensity } of (await readerOf(file)).points(scan, options)) {
    for (let i = 0; i < count; i++) {
      points.push([
        x[i],
        y[i],
        z[i],
        ...(colour?.subarray(3 * i, 3 * i + 3) ?? []),
        ...(intensity ? [intensity[i]] : []),
      ]);
    }
  }
  return points;
}
