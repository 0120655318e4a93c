import type { AppendFile } from "./append-file";
import { bytesOf, copyRecord, octantOf, recordBytes, recordWords } from "./record";
import { deepestLevel } from "./indexer";

const blockWords = 4096 * recordWords;
const blockBytes = blockWords * 4;

/** A cell of a tile. It either has children, or is a bucket of points few enough to be indexed in memory. */
export class Cell {
  children: (Cell | undefined)[] | null = null;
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
  get buckets(): Cell[] {
    if (!this.children) return this.points > 0 ? [this] : [];
    return this.children.flatMap((child) => child?.buckets ?? []);
  }

  bucketOf(x: number, y: number, z: number): Cell {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- a loop, because this runs for every point
    let cell: Cell = this;
    while (cell.children) cell = cell.children[octantOf(x, y, z, cell.depth)] ??= new Cell(cell.depth + 1);
    return cell;
  }

  /** Divides it until no bucket holds more than `most` of the sample's records. */
  divideBy(sample: Int32Array, most: number, words = Array.from({ length: sample.length / 4 }, (_, i) => 4 * i)): void {
    if (words.length <= most || this.depth === deepestLevel) return;
    const parts = Array.from({ length: 8 }, (): number[] => []);
    for (const at of words) parts[octantOf(sample[at], sample[at + 1], sample[at + 2], this.depth)].push(at);
    this.children = parts.map((part) => {
      const child = new Cell(this.depth + 1);
      child.divideBy(sample, most, part);
      return child;
    });
  }
}

/** Sorts points into buckets on disk, holding one block of each bucket in memory. */
export class Buckets {
  readonly #overfull = new Set<Cell>();

  constructor(
    private readonly spill: AppendFile,
    private readonly mostPoints: number,
  ) {}

  /** `from` and `to` count words. */
  add(top: Cell, records: Int32Array, from: number, to: number): void {
    for (let at = from; at < to;) {
      const [x, y, z] = [records[at], records[at + 1], records[at + 2]];
      const bucket = top.bucketOf(x, y, z);
      if (bucket.tailWords === bucket.tail.length) this.#makeRoom(bucket);
      // A scanner sweeps, so the next points mostly fall into the same bucket.
      const { tail, depth } = bucket;
      const pathBits = depth === 0 ? 0 : -1 << (32 - depth);
      const end = Math.min(to, at + tail.length - bucket.tailWords);
      let filled = bucket.tailWords;
      do {
        copyRecord(records, at, tail, filled);
        at += recordWords;
        filled += recordWords;
      } while (at < end && (((records[at] ^ x) | (records[at + 1] ^ y) | (records[at + 2] ^ z)) & pathBits) === 0);
      bucket.tailWords = filled;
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

  /** Reads a bucket's records into the start of `room`. */
  async read({ blocks, tail, tailWords, points }: Cell, room: Int32Array): Promise<Int32Array> {
    const bytes = bytesOf(room);
    const reads: Promise<void>[] = [];
    for (let first = 0, end = 1; first < blocks.length; first = end++) {
      while (blocks[end] === blocks[end - 1] + blockBytes) end++;
      reads.push(this.spill.readInto(bytes.subarray(first * blockBytes, end * blockBytes), blocks[first]));
    }
    room.set(tail.subarray(0, tailWords), blocks.length * blockWords);
    await Promise.all(reads);
    return room.subarray(0, (points * recordBytes) / 4);
  }

  #makeRoom(bucket: Cell): void {
    if (bucket.tail.length < blockWords) {
      const longer = new Int32Array(bucket.tail.length * 4);
      longer.set(bucket.tail);
      bucket.tail = longer;
      return;
    }
    const isFull = bucket.points >= this.mostPoints;
    // So many points within two millimetres are repeats, and the picture loses nothing by them.
    if (!isFull || bucket.depth < deepestLevel) bucket.blocks.push(this.spill.append(bytesOf(bucket.tail)));
    if (isFull && bucket.depth < deepestLevel) this.#overfull.add(bucket);
    bucket.tailWords = 0;
  }
}
