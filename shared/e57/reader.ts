import type { PointBatch, PointOptions, RepresentationSummary, SampleOptions } from "../cloud";
import { phrase, wordingOf } from "../i18n";
import { Failure, type ByteSource } from "../io";
import { e57Limits } from "../limits";
import { BadPages } from "./binary/bad-pages";
import type { RecordRun } from "./binary/compressed-vector-reader";
import { readPayload } from "./binary/read-payload";
import { readDocument, type E57Document } from "./document/read-document";
import { meansDamage } from "./findings";
import { blobHeaderBytes, toLogical } from "./format";
import { KernelMemory } from "./kernel-memory";
import { fileLog } from "./log";
import { BatchDecoder } from "./points/batch-decoder";
import { recordDecoder, type DecodedRecords } from "./points/records";
import { sampleScans } from "./points/sample";
import { ScanReader } from "./points/scan-reader";
import type { ImageSummary, ScanSummary } from "./summary";

/** What the XML says about a scan; nothing is measured. */
export type ScanDescription = Pick<ScanSummary, "guid" | "name" | "pose" | "points" | "fields" | "declared">;

/** Reads an E57 file's points and images for display. It is lenient: it leaves out what is damaged, and says nothing. */
export class E57Reader {
  readonly coordinateMetadata: string | null;
  readonly scans: ScanDescription[];
  readonly images: ImageSummary[];

  private constructor(
    private readonly source: ByteSource,
    private readonly document: Pick<E57Document, "summary" | "scans" | "images">,
  ) {
    ({ coordinateMetadata: this.coordinateMetadata, scans: this.scans, images: this.images } = document.summary);
  }

  /** Reads only the header and the XML. It fails if damage leaves nothing to show. */
  static async open(source: ByteSource, fileName: string): Promise<E57Reader> {
    const log = fileLog();
    const { summary, scans, images } = await readDocument(source, new Date(0), log);
    const cause = log.findings.find(({ code }) => meansDamage(code) || code === "e57-past-limit");
    if (cause && scans.length + images.length === 0) {
      const kind = meansDamage(cause.code) ? "damaged" : "limit";
      throw new Failure(
        kind,
        phrase("{fileName} cannot be read. {cause}", { fileName, cause: wordingOf(cause) }),
        cause.advice,
      );
    }
    return new E57Reader(source, { summary, scans, images });
  }

  /** All valid points of a scan, a few thousand at a time. A batch's arrays are overwritten by the next. */
  points(scan: number, options: PointOptions = {}): AsyncGenerator<PointBatch> {
    return this.#decode(scan, async (reader, memory) => {
      const decoder = new BatchDecoder(memory, await reader.settings(options));
      return (run) => decoder.decode(run);
    });
  }

  /** All records of a scan, valid or not, with every field as stored. A batch lasts until the next. */
  records(scan: number): AsyncGenerator<DecodedRecords> {
    return this.#decode(scan, async (reader, memory) => recordDecoder(memory, reader));
  }

  /** One batch for each scan, which the caller owns. Only a bounded part of the file is decoded. */
  sample(options: SampleOptions): Promise<PointBatch[]> {
    return sampleScans(this.scans.length, (scan) => this.#readerOf(scan), options);
  }

  /** The JPEG or PNG of one of `images`' representations, or its mask. Null if it is missing, damaged or past the limit. */
  async imageBytes(image: number, representation = 0, part: "image" | "mask" = "image"): Promise<Uint8Array | null> {
    const wanted: RepresentationSummary | undefined = this.images[image]?.representations[representation];
    const blob = this.document.images[image]?.blobs.find(
      (blob) => blob.representation === wanted && blob.isMask === (part === "mask"),
    );
    if (!blob) return null;
    const start = toLogical(blob.fileOffset) + blobHeaderBytes;
    if (blob.length > Math.min(e57Limits.imageBytes, toLogical(this.source.size) - start)) return null;
    const badPages = new BadPages();
    const bytes = await readPayload(this.source, start, blob.length, badPages);
    return badPages.count === 0 ? bytes : null;
  }

  async *#decode<T>(
    scan: number,
    prepare: (reader: ScanReader, memory: KernelMemory) => Promise<(run: RecordRun) => T>,
  ): AsyncGenerator<T> {
    const reader = await this.#readerOf(scan);
    if (!reader) return;
    const memory = KernelMemory.borrow();
    try {
      const decode = await prepare(reader, memory);
      for await (const run of reader.runs(memory)) yield decode(run);
    } finally {
      memory.giveBack();
    }
  }

  #readerOf(scan: number): Promise<ScanReader | null> {
    const { summary, points } = this.document.scans[scan];
    return ScanReader.open(this.source, summary, points);
  }
}
