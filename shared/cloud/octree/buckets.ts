import type { AppendFile } from "./cloud";
import { deepestLevel } from "./indexer";
import { bytesOf, copyRecord, lengthened, octantOf, recordWords } from "./record";

const blockWords = 4096 * recordWords;
const blockBytes = blockWords * 4;

/** A cell of a tile. It either has children, or is a bucket of points few enough to be indexed in memory. */
export class TileCell {
  children: (TileCell | undefined)[] | null = null;
  /** Where its full blocks lie in the spill file. */
  blocks: number[] = [];
  /** The block being filled. It starts small, since stray points make many buckets that stay nearly empty. */
  tail: Int32Array = new Int32Array(16 * recordWords);
  tailWords = 0;

  constructor(readonly depth: number) {}

  get points(): number {
    return (this.blocks.length * blockWords + this.tailWords) / recordWords;
  }

  /** The buckets at or below it, in the order of a walk through the tree. */
  get buckets(): TileCell[] {
    if (!this.children) return this.points > 0 ? [this] : [];
    return this.children.flatMap((child) => child?.buckets ?? []);
  }

  /** Divides it until no bucket holds more than `most` of the sample's records. */
  divideBy(sample: Int32Array, most: number, words = Array.from({ length: sample.length / 4 }, (_, i) => 4 * i)): void {
    if (words.length <= most || this.depth === deepestLevel) return;
    const parts = Array.from({ length: 8 }, (): number[] => []);
    for (const at of words) parts[octantOf(sample[at], sample[at + 1], sample[at + 2], this.depth)].push(at);
    this.children = parts.map((part) => {
      const child = new TileCell(this.depth + 1);
      child.divideBy(sample, most, part);
      return child;
    });
  }
}

/** Sorts points into buckets on disk, holding one block of each bucket in memory. */
export class Buckets {
  /** The cells that led to the last point, by depth. */
  readonly #path = Array.from({ length: deepestLevel + 1 }, (_, depth) => new TileCell(depth));
  readonly #overfull = new Set<TileCell>();

  constructor(
    private readonly spill: AppendFile,
    private readonly mostPoints: number,
  ) {}

  /** `from` and `to` count words. */
  add(top: TileCell, records: Int32Array, from: number, to: number): void {
    const path = this.#path;
    path[top.depth] = top;
    let bucket = top;
    let [lastX, lastY, lastZ] = [records[from], records[from + 1], records[from + 2]];
    for (let at = from; at < to; at += recordWords) {
      const x = records[at];
      const y = records[at + 1];
      const z = records[at + 2];
      // A scanner sweeps, so a point shares most of its path with the last one: as many levels as leading bits.
      const shared = Math.clz32((x ^ lastX) | (y ^ lastY) | (z ^ lastZ));
      if (shared < bucket.depth) bucket = path[shared];
      while (bucket.children !== null) {
        bucket = bucket.children[octantOf(x, y, z, bucket.depth)] ??= new TileCell(bucket.depth + 1);
        path[bucket.depth] = bucket;
      }
      if (bucket.tailWords === bucket.tail.length) this.#makeRoom(bucket);
      copyRecord(records, at, bucket.tail, bucket.tailWords);
      bucket.tailWords += recordWords;
      lastX = x;
      lastY = y;
      lastZ = z;
    }
  }

  /** Divides the buckets that have outgrown the estimate. */
  async settle(): Promise<void> {
    for (const cell of this.#overfull) {
      const records = await this.read(cell, new Int32Array(cell.points * recordWords));
      this.#overfull.delete(cell);
      Object.assign(cell, { children: new Array(8).fill(undefined), blocks: [], tailWords: 0 });
      this.add(cell, records, 0, records.length);
    }
    await this.spill.catchUp();
  }

  /** Reads a bucket's records into the start of `buffer`. */
  async read({ blocks, tail, tailWords, points }: TileCell, buffer: Int32Array): Promise<Int32Array> {
    const bytes = bytesOf(buffer);
    const reads: Promise<void>[] = [];
    for (let first = 0, end = 1; first < blocks.length; first = end++) {
      while (blocks[end] === blocks[end - 1] + blockBytes) end++;
      reads.push(this.spill.readInto(bytes.subarray(first * blockBytes, end * blockBytes), blocks[first]));
    }
    buffer.set(tail.subarray(0, tailWords), blocks.length * blockWords);
    await Promise.all(reads);
    return buffer.subarray(0, points * recordWords);
  }

  #makeRoom(bucket: TileCell): void {
    if (bucket.tail.length < blockWords) {
      bucket.tail = lengthened(bucket.tail);
      return;
    }
    const isFull = bucket.points >= this.mostPoints;
    // So many points within two millimetres are repeats, and the picture loses nothing by them.
    if (!isFull || bucket.depth < deepestLevel) bucket.blocks.push(this.spill.append(bytesOf(bucket.tail)));
    if (isFull && bucket.depth < deepestLevel) this.#overfull.add(bucket);
    bucket.tailWords = 0;
  }
}
