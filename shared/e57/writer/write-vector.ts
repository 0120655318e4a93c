import { phrase } from "../../i18n";
import { Failure } from "../../io";
import { largestPacketBytes, packetTypes, sectionIds, toPhysical, vectorHeaderBytes } from "../format";
import type { RecordBatch, VectorDraft } from "./draft";
import type { PageWriter } from "./page-writer";
import { StreamEncoder } from "./stream-encoder";

export interface WrittenVector {
  fileOffset: number;
  recordCount: number;
  encoders: StreamEncoder[];
}

/** A section or file header: one leading byte, and u64 from byte 8 on. */
export function binaryHeader(firstByte: number, numbers: number[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(8 + 8 * numbers.length));
  view.setUint8(0, firstByte);
  numbers.forEach((number, i) => view.setBigUint64(8 + 8 * i, BigInt(number), true));
  return new Uint8Array(view.buffer);
}

/** Writes the binary section of a CompressedVector. `observe` sees each batch. */
export async function writeVector(
  pages: PageWriter,
  draft: VectorDraft,
  observe?: (batch: RecordBatch) => void,
): Promise<WrittenVector> {
  const start = await pages.reserve(vectorHeaderBytes);
  const dataOffset = toPhysical(pages.position);
  const encoders = draft.fields.map((field) => new StreamEncoder(field));
  const packets = new PacketWriter(pages, encoders, draft.packetBytes ?? 48 * 1024);
  let recordCount = 0;
  for await (const batch of draft.batches) {
    recordCount += encode(encoders, batch);
    observe?.(batch);
    while (!draft.fieldByField && packets.pending >= packets.size) await packets.writeShares();
  }
  for (const encoder of encoders) encoder.finish();
  do await (draft.fieldByField ? packets.writeFirstStream() : packets.writeShares());
  while (packets.pending > 0);

  const indexOffset = draft.indexPacket ? toPhysical(pages.position) : 0;
  if (draft.indexPacket) {
    const index = binaryHeader(packetTypes.index, [0, 0, dataOffset]);
    index.set([index.length - 1, 0, 1], 2);
    await pages.append(index);
  }
  const header = binaryHeader(sectionIds.compressedVector, [pages.position - start, dataOffset, indexOffset]);
  await pages.fillIn(start, header);
  return { fileOffset: toPhysical(start), recordCount, encoders };
}

function encode(encoders: StreamEncoder[], batch: RecordBatch): number {
  const count = Object.values(batch)[0]?.length ?? 0;
  for (const encoder of encoders) {
    const { name } = encoder.field;
    if (batch[name]?.length !== count)
      throw new Failure("internal", phrase("A batch lacks {count} values of {name}.", { count, name }));
    encoder.add(batch[name]);
  }
  return count;
}

class PacketWriter {
  readonly #packet = new Uint8Array(largestPacketBytes);
  readonly #view = new DataView(this.#packet.buffer);

  constructor(
    private readonly pages: PageWriter,
    private readonly encoders: StreamEncoder[],
    readonly size: number,
  ) {}

  get pending(): number {
    return this.encoders.reduce((sum, { pending }) => sum + pending, 0);
  }

  /** Takes the same share of each stream, cut at any byte as the reference library does. */
  writeShares(): Promise<void> {
    const share = Math.min(1, this.size / this.pending);
    return this.#write(this.encoders.map(({ pending }) => Math.ceil(pending * share)));
  }

  writeFirstStream(): Promise<void> {
    const first = this.encoders.find(({ pending }) => pending > 0);
    return this.#write(this.encoders.map((encoder) => (encoder === first ? Math.min(first.pending, this.size) : 0)));
  }

  #write(counts: number[]): Promise<void> {
    let end = 6 + 2 * counts.length;
    counts.forEach((count, i) => {
      this.#view.setUint16(6 + 2 * i, count, true);
      this.#packet.set(this.encoders[i].take(count), end);
      end += count;
    });
    const length = Math.ceil(end / 4) * 4;
    this.#packet.fill(0, end, length);
    this.#view.setUint8(0, packetTypes.data);
    this.#view.setUint16(2, length - 1, true);
    this.#view.setUint16(4, counts.length, true);
    return this.pages.append(this.#packet.subarray(0, length));
  }
}
