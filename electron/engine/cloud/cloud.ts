import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import {
  buildOctree,
  bytesOf,
  childrenOf,
  estimateFromSample,
  packNodes,
  recordWords,
  refineOutline,
  rootsOf,
  unpackNodes,
  type CloudTotals,
  type CloudUpdate,
  type CoverageGrid,
  type CoverageSource,
  type OctreeNode,
  type TileRecords,
} from "../../../shared/cloud";
import { msg, phrase } from "../../../shared/i18n";
import { Failure, throwIfCancelled, type Job } from "../../../shared/io";
import { Cache, type Draft } from "../cache";
import { withSourceFile, type SourceFile } from "../io";
import { DraftWriter, readExactly } from "./draft-writer";
import { sampleAndStream } from "./file-points";
import { appendIndex, octreeKey, readIndex } from "./octree-file";

/** The file as the deposit knows it. */
export interface CloudRequest {
  path: string;
  bytes: number;
  modified: string;
  sha256: string | null;
  /** Only the first points are sent until `resume` is called. */
  paused?: boolean;
}

type Send = (update: CloudUpdate) => void;

/** A long build leaves the processor to the window until that has drawn the first points. */
const firstFrameMs = 300;

let earlierBuilds: Promise<unknown> = Promise.resolve();

async function whenAborted(signal: AbortSignal): Promise<void> {
  if (!signal.aborted) await once(signal, "abort");
}

/** Side by side, builds would only share the disk and add up their memory. A cancelled one need not wait for its turn. */
function inTurn<T>(build: () => Promise<T>, signal: AbortSignal): Promise<T> {
  const building = Promise.race([earlierBuilds, whenAborted(signal)]).then(build);
  earlierBuilds = Promise.allSettled([earlierBuilds, building]).then(() => undefined);
  return building;
}

/** One open cloud: its octree from the cache, or one that is being built. */
export class Cloud {
  #nodes: OctreeNode[] = [];
  #quantum = 0;
  #read: ((target: Uint8Array, offset: number) => Promise<void>) | null = null;
  #file: { close(): Promise<void> } | null = null;
  #sha256: string | null;
  /** Built, and waiting for its digest. */
  #unpublished: Draft | null = null;
  #isWhole = false;
  /** Settles when nothing is being written. */
  #work: Promise<unknown> = Promise.resolve();
  readonly #closing = new AbortController();
  readonly #resuming = new AbortController();

  constructor(
    private readonly request: CloudRequest,
    private readonly cache: Cache = new Cache(),
  ) {
    this.#sha256 = request.sha256;
    if (!request.paused) this.resume();
  }

  /** Returns when the octree is whole. Writing it safely to the cache goes on behind, and `close` waits for that. */
  open(send: Send, job: Job): Promise<CloudTotals> {
    job.signal.addEventListener("abort", () => this.#closing.abort());
    const ownJob = { signal: this.#closing.signal, report: job.report };
    const opening = withSourceFile(this.request.path, async (file) => {
      const cached = this.#isAsRequested(file) ? await this.#openCached(send) : null;
      const totals = cached ?? (await this.#build(file, send, ownJob));
      this.#isWhole = true;
      return totals;
    });
    this.#work = opening.then(() => this.#publish()).catch(() => undefined);
    return opening;
  }

  resume(): void {
    this.#resuming.abort();
  }

  /** Returns true if the cache has the octree that this one is still being built into. */
  async identify(sha256: string): Promise<boolean> {
    this.#sha256 = sha256;
    this.#work = this.#work.then(() => this.#publish());
    const entry = this.#isWhole ? null : await this.cache.open(octreeKey(sha256));
    await entry?.close();
    return entry !== null;
  }

  async readNode(index: number): Promise<Int32Array> {
    const node = this.#nodes.at(index);
    if (!node || !this.#read)
      throw new Failure(
        "invalid",
        phrase("The cloud of {path} has no node {index}.", { path: this.request.path, index }),
      );
    const records = new Int32Array(node.points * recordWords);
    await this.#read(bytesOf(records), node.byteOffset);
    return records;
  }

  /** Reads only the levels that are coarser than the map needs. */
  async addToCoverage(grid: CoverageGrid, source: CoverageSource, job: Job): Promise<void> {
    const wanted = rootsOf(this.#nodes);
    for (const index of wanted) {
      const node = this.#nodes[index];
      if (node.spacingMetres > grid.cellMetres / 6) wanted.push(...childrenOf(node));
    }
    for (const [done, index] of wanted.entries()) {
      throwIfCancelled(job);
      job.report({ stage: msg("Mapping the coverage"), done, total: wanted.length, unit: "items" });
      grid.add({ corner: this.#nodes[index].corner, records: await this.readNode(index) }, this.#quantum, source);
    }
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await this.#work;
    await this.#file?.close();
  }

  /** A digest says nothing of a file that has changed since. */
  #isAsRequested({ size, modified }: SourceFile): boolean {
    return size === this.request.bytes && modified.getTime() === Date.parse(this.request.modified);
  }

  async #openCached(send: Send): Promise<CloudTotals | null> {
    const handle = this.#sha256 ? await this.cache.open(octreeKey(this.#sha256)) : null;
    const index = await (handle && readIndex(handle).catch(() => null));
    if (!handle || !index) return (await handle?.close()) ?? null;
    this.#file = handle;
    this.#read = (target, offset) => readExactly(handle, target, offset);
    this.#quantum = index.info.quantum;
    send({ kind: "info", info: index.info });
    send({ kind: "nodes", table: index.table });
    this.#nodes = unpackNodes(index.table);
    return index.totals;
  }

  async #build(file: SourceFile, send: Send, job: Job): Promise<CloudTotals> {
    const { sample, isSampleWhole, batches, declaredPoints, contents } = await sampleAndStream(file, job);
    const estimate = estimateFromSample(sample, isSampleWhole);
    const { tiling, outline, medianTone } = estimate;
    const info = { ...contents, quantum: tiling.quantum, outline, medianTone };
    this.#quantum = info.quantum;
    send({ kind: "info", info, sample: estimate.sample });

    const thinnedPreviews: TileRecords[] = [];
    const sendAndKeep: Send = (update) => {
      send(update);
      if (update.kind !== "preview" || isSampleWhole) return;
      const { corner, records } = update.points;
      thinnedPreviews.push({
        corner,
        records: records.slice(0, recordWords * Math.ceil(records.length / recordWords / 25)),
      });
    };
    const build = async (): Promise<CloudTotals> => {
      if (!isSampleWhole && !this.request.paused) await sleep(firstFrameMs);
      throwIfCancelled(job);
      await this.cache.tidy();
      const draft = await this.cache.draft();
      this.#file = draft;
      const output = new DraftWriter(draft);
      this.#read = (target, offset) => output.readInto(target, offset);
      const spill = await this.cache.draft();
      const plan = { estimate, batches, declaredPoints, spill: new DraftWriter(spill), output, nodes: this.#nodes };
      const totals = await buildOctree({ ...plan, send: sendAndKeep }, job).finally(() => spill.close());
      info.outline = refineOutline(estimate, thinnedPreviews);
      if (info.outline !== estimate.outline) send({ kind: "info", info });
      appendIndex(output, { info, totals, table: packNodes(this.#nodes) });
      await output.finish();
      const isUnchanged = await withSourceFile(file.path, async (now) => this.#isAsRequested(now)).catch(() => false);
      if (isUnchanged && this.#isAsRequested(file)) this.#unpublished = draft;
      return totals;
    };
    await Promise.race([whenAborted(this.#resuming.signal), whenAborted(job.signal)]);
    return inTurn(build, job.signal);
  }

  /** An octree that cannot be kept is merely built again next time. */
  async #publish(): Promise<void> {
    const draft = this.#unpublished;
    if (!draft || !this.#sha256) return;
    this.#unpublished = null;
    await draft.publish(octreeKey(this.#sha256)).catch(() => undefined);
  }
}
