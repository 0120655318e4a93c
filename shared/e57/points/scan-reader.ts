import type { PointOptions } from "../../cloud";
import type { ByteSource } from "../../io";
import { BadPages } from "../binary/bad-pages";
import { Columns } from "../binary/columns";
import { CompressedVectorReader, type Checkpoint, type RecordRun } from "../binary/compressed-vector-reader";
import { PageWindow, seekingPageSource } from "../binary/page-window";
import { positionFields, type PositionFields } from "../binary/positions";
import { readVectorSection, type VectorSection } from "../binary/section";
import { fieldIndex, type RecordVector } from "../document/prototype";
import { largestPacketBytes, pageOf } from "../format";
import { withKernelMemory, type KernelMemory } from "../kernel-memory";
import { fileLog } from "../log";
import type { ValueRange, ScanSummary } from "../summary";
import type { BatchSettings } from "./batch-decoder";
import { channelNames, declaredChannelRange, measuredChannelRange } from "./channels";
import { PacketWalk } from "./packet-walk";

/** How far to read on from a checkpoint for the streams to come into step. */
const catchUpBytes = 8 * largestPacketBytes;
/** Where a channel's range must come from the data, it comes from this many places among this many packets. */
const channelSampling = { spots: 16, packets: 512 };

/** Random access to one scan's records. It reports nothing: what is damaged is left out. */
export class ScanReader {
  private constructor(
    private readonly source: ByteSource,
    readonly scan: ScanSummary,
    readonly vector: RecordVector,
    readonly position: PositionFields,
    readonly section: VectorSection,
  ) {}

  /** Null if the scan has no points that can be read. */
  static async open(source: ByteSource, scan: ScanSummary, vector: RecordVector | null): Promise<ScanReader | null> {
    const position = vector && positionFields(scan.coordinates, vector.fields);
    if (!vector || !position || vector.recordCount === 0) return null;
    const section = await withKernelMemory((memory) =>
      readVectorSection(new PageWindow(memory, seekingPageSource(source, 2), new BadPages()), vector, fileLog()),
    );
    return section && new ScanReader(source, scan, vector, position, section);
  }

  walk(checkpoints: number): PacketWalk {
    return new PacketWalk(this.source, this.section, this.vector.fields.length, checkpoints);
  }

  /** All runs, or the first run after each checkpoint. Allocate whatever else is needed in the kernels' memory first. */
  async *runs(memory: KernelMemory, checkpoints?: Checkpoint[]): AsyncGenerator<RecordRun> {
    const { source, vector, section } = this;
    const aheadPages = pageOf(checkpoints ? largestPacketBytes : section.end - section.start) + 2;
    const window = new PageWindow(memory, seekingPageSource(source, aheadPages), new BadPages());
    let found = 0;
    let nextRecord = 0;
    for (const checkpoint of checkpoints ?? []) {
      const free = memory.mark();
      const reader = new CompressedVectorReader(source, window, vector, section, fileLog(), checkpoint);
      const run = await reader.next(checkpoint.packet + catchUpBytes);
      if (run && run.first >= nextRecord) {
        found++;
        nextRecord = run.first + run.count;
        yield run;
      }
      free();
    }
    // Streams that lie very far apart can be read only from their start.
    if (found > 0) return;
    const reader = new CompressedVectorReader(source, window, vector, section, fileLog());
    const wanted = checkpoints ? Math.max(1, checkpoints.length) : Infinity;
    for (; found < wanted; found++) {
      const run = await reader.next();
      if (!run) return;
      yield run;
    }
  }

  async settings({ posed = false, dropOrigin = false }: PointOptions): Promise<BatchSettings> {
    const { fields } = this.vector;
    const channels: (ValueRange | null)[] = [];
    for (const name of channelNames) {
      const field = fields[fieldIndex(fields, name)];
      const usable = field && field.type !== "String";
      channels.push(
        usable ? (declaredChannelRange(field, this.scan.declared) ?? (await this.#measureChannel(name))) : null,
      );
    }
    return { fields, position: this.position, channels, pose: posed ? this.scan.pose : null, dropOrigin };
  }

  /** The three colours share one range, or the hue would shift. */
  async #measureChannel(name: string): Promise<ValueRange> {
    const { fields } = this.vector;
    const names = name === "intensity" ? [name] : channelNames.slice(0, 3);
    const indices = names.map((channel) => fieldIndex(fields, channel)).filter((index) => index >= 0);
    const walk = this.walk(channelSampling.spots);
    await walk.advance(channelSampling.packets);
    const range = { min: Infinity, max: -Infinity };
    await withKernelMemory(async (memory) => {
      const columns = new Columns(memory, fields);
      for await (const run of this.runs(memory, walk.checkpoints)) {
        columns.load(run);
        for (const index of indices) {
          columns.measure(index);
          range.min = Math.min(range.min, columns.lowest[index]);
          range.max = Math.max(range.max, columns.highest[index]);
        }
      }
    });
    return measuredChannelRange(name, range);
  }
}
