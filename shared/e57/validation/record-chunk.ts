import type { RecordRun } from "../binary/compressed-vector-reader";
import { withKernelMemory } from "../kernel-memory";
import { PointValidator } from "./point-validator";
import type { ScanPlan } from "./scan-plan";
import { addStatistics, type ScanStatistics } from "./scan-statistics";

/** Runs with their packed bytes, for another thread to measure. Their addresses count from the start of `bytes`. */
export interface RecordChunk {
  plan: ScanPlan;
  runs: RecordRun[];
  bytes: Uint8Array;
}

/** Other threads, where the host has cores to spare. */
export interface ValidatorPool {
  /** An empty buffer of `chunkBytes`, or null if the threads have enough to do. */
  claim(): Uint8Array | null;
  /** Takes over the chunk's bytes, which must come from `claim`. */
  measure(chunk: RecordChunk): Promise<ScanStatistics>;
}

export const chunkBytes = 2 ** 20;

export function measureChunk({ plan, runs, bytes }: RecordChunk): Promise<ScanStatistics> {
  return withKernelMemory(async (memory) => {
    const base = memory.allocate(bytes.length);
    const validator = new PointValidator(memory, plan);
    memory.bytes.set(bytes, base);
    for (const run of runs) validator.measure({ ...run, addresses: run.addresses.map((address) => base + address) });
    return validator.statistics;
  });
}

/** Hands a scan's runs to other threads while those have room, and adds what they measure to its statistics. */
export class ChunkDispatcher {
  #chunk: RecordChunk | null = null;
  #used = 0;
  #added: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly validators: ValidatorPool,
    private readonly plan: ScanPlan,
    private readonly statistics: ScanStatistics,
  ) {}

  /** False if the caller must measure the run itself. */
  offer({ first, count, addresses }: RecordRun, source: Uint8Array): boolean {
    const lengths = this.plan.fields.map(({ bits }) => Math.ceil((count * bits) / 8));
    const length = lengths.reduce((sum, part) => sum + part);
    if (this.#used + length > chunkBytes) this.#send();
    const bytes = length > chunkBytes ? null : (this.#chunk?.bytes ?? this.validators.claim());
    if (!bytes) return false;
    const places = lengths.map((part, i) => {
      const place = this.#used;
      bytes.set(source.subarray(addresses[i], addresses[i] + part), place);
      this.#used += part;
      return place;
    });
    this.#chunk ??= { plan: this.plan, runs: [], bytes };
    this.#chunk.runs.push({ first, count, addresses: places });
    return true;
  }

  async finish(): Promise<void> {
    this.#send();
    await this.#added;
  }

  #send(): void {
    if (!this.#chunk) return;
    const measured = this.validators.measure(this.#chunk).then((part) => addStatistics(this.statistics, part));
    this.#added = Promise.all([this.#added, measured]).then(() => undefined);
    // A failure surfaces in `finish`; until then it must not count as unhandled.
    this.#added.catch(() => undefined);
    this.#chunk = null;
    this.#used = 0;
  }
}
