import type { Bounds, Vec3 } from "../../geometry";
import { product } from "../../product";
import { xmlDocument, type XmlNode } from "../../xml";
import * as format from "../format";
import { withKernelMemory } from "../kernel-memory";
import type { E57Draft, RecordBatch, ScanDraft } from "./draft";
import { imageElement, rootElement, scanElement } from "./elements";
import { PageWriter, type ByteSink } from "./page-writer";
import { binaryHeader, writeVector } from "./write-vector";

/** Writes a file of any size, in the memory of one batch. Returns its length. */
export function writeE57(sink: ByteSink, draft: E57Draft): Promise<number> {
  return withKernelMemory(async (memory) => {
    const pages = new PageWriter(memory, sink);
    await pages.reserve(format.fileHeaderBytes);
    const scans: XmlNode[] = [];
    for (const scan of draft.scans) scans.push(await writeScan(pages, scan, scans.length));
    const images: XmlNode[] = [];
    for (const image of draft.images ?? []) {
      const fileOffset = await writeBlob(pages, image.bytes);
      images.push(imageElement(image, images.length, fileOffset, image.mask ? await writeBlob(pages, image.mask) : 0));
    }

    const text = xmlDocument(rootElement(draft, `${product.name} ${product.version}`, scans, images));
    const xml = new TextEncoder().encode(draft.editXml?.(text) ?? text);
    const xmlOffset = format.toPhysical(pages.position);
    await pages.append(xml);
    await pages.padTo(format.payloadBytes);

    const fileLength = format.toPhysical(pages.position);
    // The first number is two u32: major version 1, minor version 0.
    const header = binaryHeader(0, [1, fileLength, xmlOffset, xml.length, format.pageBytes]);
    header.set(new TextEncoder().encode(format.signature));
    await pages.fillIn(0, header);
    await pages.finish();
    return fileLength;
  });
}

/** A small file, in memory. */
export async function e57Bytes(draft: E57Draft): Promise<Uint8Array> {
  const parts: [Uint8Array, number][] = [];
  const write = async (bytes: Uint8Array, offset: number): Promise<void> => void parts.push([bytes.slice(), offset]);
  const file = new Uint8Array(await writeE57({ write }, draft));
  for (const [bytes, offset] of parts) file.set(bytes, offset);
  return file;
}

async function writeScan(pages: PageWriter, scan: ScanDraft, index: number): Promise<XmlNode> {
  const given: Bounds = { min: [Infinity, Infinity, Infinity], max: [-Infinity, -Infinity, -Infinity] };
  const points = await writeVector(pages, scan, (batch) => widen(given, batch));
  const groups = scan.lineGroups && (await writeVector(pages, scan.lineGroups));
  const encoders = format.cartesianNames.map((name) => points.encoders.find(({ field }) => field.name === name));
  const stored = (corner: Vec3): Vec3 => corner.map((value, i) => encoders[i]?.asStored(value) ?? NaN) as Vec3;
  const bounds = { min: stored(given.min), max: stored(given.max) };
  const known = [...bounds.min, ...bounds.max].every(Number.isFinite);
  return scanElement(scan, index, { points, groups, bounds: known ? bounds : null });
}

function widen({ min, max }: Bounds, batch: RecordBatch): void {
  const states = batch.cartesianInvalidState;
  format.cartesianNames.forEach((name, axis) => {
    const values = (batch[name] ?? []) as ArrayLike<number>;
    let [lowest, highest] = [min[axis], max[axis]];
    for (let i = 0; i < values.length; i++) {
      if (states?.[i]) continue;
      if (values[i] < lowest) lowest = values[i];
      if (values[i] > highest) highest = values[i];
    }
    [min[axis], max[axis]] = [lowest, highest];
  });
}

async function writeBlob(pages: PageWriter, bytes: Uint8Array): Promise<number> {
  const start = pages.position;
  const length = format.blobHeaderBytes + Math.ceil(bytes.length / 4) * 4;
  await pages.append(binaryHeader(format.sectionIds.blob, [length]));
  await pages.append(bytes);
  await pages.padTo(4);
  return format.toPhysical(start);
}
