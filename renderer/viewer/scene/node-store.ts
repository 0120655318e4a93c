import type { Vec3 } from "../../../shared/geometry";
import type { PointBlock } from "./point-block";

/** Yields the distance to a model of each of `origin + positions`. */
export type MeasureDistances = (points: {
  origin: Vec3;
  positions: Float32Array<ArrayBuffer>;
}) => Promise<Float32Array>;

export interface NodeStoreHost {
  load(node: number): Promise<PointBlock>;
  changed(): void;
  failed(error: unknown): void;
}

const loadsAtOnce = 6;

/** The nodes of one cloud that are in memory. It fetches those that are wanted and drops those unused for longest. */
export class NodeStore {
  /** In the order of their last use. */
  readonly #blocks = new Map<number, PointBlock>();
  readonly #busy = new Set<number>();
  #wanted: number[] = [];
  #measure: MeasureDistances | null = null;
  #points = 0;
  #stopped = false;

  constructor(private readonly host: NodeStoreHost) {}

  get isLoading(): boolean {
    return this.#busy.size > 0;
  }

  /** Returns those that are here, and starts on the others. */
  want(nodes: number[], mostPoints: number): PointBlock[] {
    this.#wanted = nodes;
    const present = nodes.flatMap((node) => {
      const block = this.#blocks.get(node);
      if (!block) return [];
      this.#blocks.delete(node);
      this.#blocks.set(node, block);
      return [block];
    });
    for (const [node, block] of this.#blocks) {
      if (this.#points <= mostPoints || block === present[0]) break;
      this.#blocks.delete(node);
      this.#points -= block.count;
      block.dispose();
    }
    this.#fetch();
    return present;
  }

  measureWith(measure: MeasureDistances | null): void {
    this.#measure = measure;
    for (const block of this.#blocks.values()) if (block.distancesFrom) block.setDistances(null, null);
  }

  dispose(): void {
    this.#stopped = true;
    for (const block of this.#blocks.values()) block.dispose();
    this.#blocks.clear();
  }

  #fetch(): void {
    for (const node of this.#wanted) {
      if (this.#stopped || this.#busy.size >= loadsAtOnce) return;
      const block = this.#blocks.get(node);
      if (this.#busy.has(node) || block?.distancesFrom === this.#measure) continue;
      this.#busy.add(node);
      void (block ? this.#addDistances(block) : this.#load(node)).finally(() => {
        this.#busy.delete(node);
        this.#fetch();
        this.host.changed();
      });
    }
  }

  async #load(node: number): Promise<void> {
    try {
      const block = await this.host.load(node);
      this.#blocks.set(node, block);
      this.#points += block.count;
    } catch (error) {
      if (!this.#stopped) this.host.failed(error);
      this.#stopped = true;
    }
  }

  async #addDistances(block: PointBlock): Promise<void> {
    const measure = this.#measure;
    try {
      const distances = await measure?.(block.positions());
      if (distances && measure === this.#measure) block.setDistances(distances, measure);
    } catch (error) {
      if (measure !== this.#measure || this.#stopped) return;
      this.measureWith(null);
      this.host.failed(error);
    }
  }
}
