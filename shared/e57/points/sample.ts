import type { PointBatch, PointOptions, SampleOptions } from "../../cloud";
import { runRecords } from "../binary/streams";
import { largestPacketBytes } from "../format";
import { withKernelMemory } from "../kernel-memory";
import { BatchCollector, BatchDecoder } from "./batch-decoder";
import type { PacketWalk } from "./packet-walk";
import type { ScanReader } from "./scan-reader";

const defaultPackets = 1024;
const packetsPerTurn = 128;

/** A sample of each scan, in proportion to its size, from packets spread all over it. */
export async function sampleScans(
  scanCount: number,
  open: (scan: number) => Promise<ScanReader | null>,
  options: SampleOptions,
): Promise<PointBatch[]> {
  const packetsInAll = options.packets ?? defaultPackets;
  const scanStep = options.outOfTime ? Math.ceil(scanCount / packetsInAll) : 1;
  const readers: (ScanReader | null)[] = [];
  for (let scan = 0; scan < scanCount; scan++) readers.push(scan % scanStep === 0 ? await open(scan) : null);
  const lengthOf = (reader: ScanReader | null): number => (reader ? reader.scan.points : 0);
  const total = readers.reduce((sum, reader) => sum + lengthOf(reader), 0);
  const walks = readers.map((reader) => {
    if (!reader) return null;
    const share = reader.scan.points / total;
    const enough = (2 * options.points * share) / runRecords;
    const packets = Math.ceil(Math.max(enough, packetsInAll * share));
    const { start, end } = reader.section;
    return end - start > packets * largestPacketBytes ? reader.walk(packets) : null;
  });
  await walkInTurns(
    walks.flatMap((walk) => walk ?? []),
    options,
  );

  const batches: PointBatch[] = [];
  for (const [index, reader] of readers.entries()) {
    const collector = new BatchCollector();
    const wanted = Math.max(1, (options.points * lengthOf(reader)) / total);
    if (reader) await sampleScan(reader, walks[index], wanted, options, collector);
    batches.push(collector.joined());
  }
  return batches;
}

/** In turns, so that every scan has been begun when time runs out. */
async function walkInTurns(walks: PacketWalk[], { outOfTime }: SampleOptions): Promise<void> {
  for (let open = walks; open.length > 0; open = open.filter(({ done }) => !done)) {
    for (const walk of open) await walk.advance(packetsPerTurn);
    if (outOfTime?.()) return;
  }
}

async function sampleScan(
  reader: ScanReader,
  walk: PacketWalk | null,
  wanted: number,
  options: PointOptions,
  collector: BatchCollector,
): Promise<void> {
  const settings = await reader.settings(options);
  const checkpoints = walk?.checkpoints;
  await withKernelMemory(async (memory) => {
    const decoder = new BatchDecoder(memory, settings);
    for await (const run of reader.runs(memory, checkpoints)) {
      const drawnFrom = checkpoints ? run.count * checkpoints.length : reader.scan.points;
      collector.add(decoder.decode(run, drawnFrom / wanted));
    }
  });
}
