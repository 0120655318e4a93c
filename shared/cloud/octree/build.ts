import type { Vec3 } from "../../geometry";
import { msg } from "../../i18n";
import { throwIfCancelled, type Job } from "../../io";
import { viewerLimits } from "../../limits";
import { Buckets, TileCell } from "./buckets";
import type { AppendFile, CloudTotals, CloudUpdate, ScanBatch } from "./cloud";
import { packNodes, type OctreeNode } from "./hierarchy";
import { Indexer, type PendingNode } from "./indexer";
import type { InitialEstimate } from "./initial-estimate";
import { OctreeKernels } from "./octree-kernels";
import { PreviewSampler } from "./preview-sampler";
import { recordWords } from "./record";

export interface BuildPlan {
  estimate: InitialEstimate;
  batches: AsyncIterable<ScanBatch> | Iterable<ScanBatch>;
  /** As the file declares it. It steers the sizes of things, and may be wrong. */
  declaredPoints: number;
  /** What a bucket should hold, if not the usual. */
  bucketPoints?: number;
  /** For the buckets. It is of no use afterwards. */
  spill: AppendFile;
  output: AppendFile;
  /** Grows as the nodes are written. */
  nodes: OctreeNode[];
  send(update: CloudUpdate): void;
}

const previewsSent = 25;
const nodesSentTogether = 400;

/**
 * Builds the octree in two passes, in memory that hardly grows with the file. The first sorts the points into buckets
 * on disk; the second indexes each bucket in memory, and joins their tops into the upper levels.
 */
export async function buildOctree(plan: BuildPlan, job: Job): Promise<CloudTotals> {
  // Each bucket holds a block in memory, so a larger file gets larger buckets rather than more.
  const bucketPoints = plan.bucketPoints ?? Math.min(2 ** 21, Math.max(2 ** 19, plan.declaredPoints / 500));
  const buckets = new Buckets(plan.spill, 3 * bucketPoints);
  const tiles = new Map<Vec3, TileCell>();
  const samplePoints = plan.estimate.sample.reduce((sum, { records }) => sum + records.length / recordWords, 0);
  const samplePerBucket = (bucketPoints * samplePoints) / plan.declaredPoints;
  // The sample is scattered, so a first part of it that puts some hundreds of points into each bucket will do.
  const share = Math.min(1, 200 / samplePerBucket);
  for (const { corner, records } of plan.estimate.sample) {
    const tile = new TileCell(0);
    const part = records.subarray(0, recordWords * Math.ceil((share * records.length) / recordWords));
    tile.divideBy(part, Math.max(8, share * samplePerBucket));
    tiles.set(corner, tile);
  }
  const pointsRead = await distribute(plan, tiles, buckets, job);
  await index(plan, tiles, buckets, job);
  const points = plan.nodes.reduce((sum, node) => sum + node.points, 0);
  return { points, pointsLeftOut: pointsRead - points };
}

async function distribute(plan: BuildPlan, tiles: Map<Vec3, TileCell>, buckets: Buckets, job: Job): Promise<number> {
  const total = plan.declaredPoints;
  // A small file is whole before a preview would have been drawn.
  const previews =
    total > 2 * viewerLimits.previewPoints ? new PreviewSampler(total / viewerLimits.previewPoints) : null;
  const sendPreviews = (): void => previews?.take().forEach((points) => plan.send({ kind: "preview", points }));
  let done = 0;
  for await (const batch of plan.batches) {
    throwIfCancelled(job);
    plan.estimate.tiling.encode(batch, (corner, records, from, to) => {
      const tile = tiles.get(corner) ?? new TileCell(0);
      tiles.set(corner, tile);
      buckets.add(tile, records, from, to);
      previews?.add(corner, records, from, to);
    });
    await buckets.settle();
    if (previews && previews.points >= viewerLimits.previewPoints / previewsSent) sendPreviews();
    done += batch.count;
    job.report({ stage: msg("Reading the points"), done, total, unit: "points" });
  }
  sendPreviews();
  return done;
}

async function index(plan: BuildPlan, tiles: Map<Vec3, TileCell>, buckets: Buckets, job: Job): Promise<void> {
  const { nodes, output } = plan;
  const order = [...tiles.values()].flatMap((tile) => tile.buckets);
  const total = order.reduce((sum, { points }) => sum + points, 0);
  const words = order.reduce((most, { points }) => Math.max(most, points), 0) * recordWords;
  const kernels = new OctreeKernels(3, words);
  const [spare, ...buffers] = kernels.buffers;
  let [turn, done, sent] = [0, 0, 0];
  const readAhead = (): Promise<Int32Array> => {
    const reading = buckets.read(order[turn] ?? new TileCell(0), buffers[turn % 2]);
    turn++;
    // It fails where it is awaited, which may be never.
    reading.catch(() => undefined);
    return reading;
  };
  const sendNodes = (): void => {
    plan.send({ kind: "nodes", table: packNodes(nodes.slice(sent)) });
    sent = nodes.length;
  };
  let next = readAhead();

  async function indexCell(cell: TileCell, indexer: Indexer): Promise<PendingNode> {
    if (cell.children) {
      const children: PendingNode[] = [];
      for (const child of cell.children) if (child?.buckets.length) children.push(await indexCell(child, indexer));
      return indexer.join(children, cell.depth);
    }
    throwIfCancelled(job);
    const records = await next;
    next = readAhead();
    const top = indexer.index(records, spare.subarray(0, records.length), cell.depth);
    await output.catchUp();
    if (nodes.length - sent >= nodesSentTogether) sendNodes();
    done += cell.points;
    job.report({ stage: msg("Preparing the levels of detail"), done, total, unit: "points" });
    return { ...top, records: top.records.slice() };
  }

  for (const [corner, tile] of tiles) {
    const indexer = new Indexer(kernels, output, nodes, corner, plan.estimate.tiling.quantum);
    if (tile.buckets.length > 0) indexer.write(await indexCell(tile, indexer));
  }
  sendNodes();
}
