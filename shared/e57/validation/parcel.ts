import type { Run } from "../binary/record-reader";
import { withWorkspace } from "../workspace";
import { ScanGauge } from "./scan-gauge";
import type { ScanPlan } from "./scan-plan";
import { addTally, type Tally } from "./tally";

/** Runs with their packed bytes, for another thread to measure. Their addresses count from the start of `bytes`. */
export interface Parcel {
  plan: ScanPlan;
  runs: Run[];
  bytes: Uint8Array;
}

/** Other threads, where the host has cores to spare. */
export interface Gaugers {
  /** An empty buffer of `parcelBytes`, or null if the threads have enough to do. */
  claim(): Uint8Array | null;
  /** Takes over the parcel's bytes, which must come from `claim`. */
  measure(parcel: Parcel): Promise<Tally>;
}

export const parcelBytes = 2 ** 20;

export function measureParcel({ plan, runs, bytes }: Parcel): Promise<Tally> {
  return withWorkspace(async (workspace) => {
    const base = workspace.allocate(bytes.length);
    const gauge = new ScanGauge(workspace, plan);
    workspace.bytes.set(bytes, base);
    for (const run of runs) gauge.measure({ ...run, addresses: run.addresses.map((address) => base + address) });
    return gauge.tally;
  });
}

/** Hands a scan's runs to other threads while those have room, and adds what they measure to a tally. */
export class Dispatch {
  #parcel: Parcel | null = null;
  #used = 0;
  #added: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly gaugers: Gaugers,
    private readonly plan: ScanPlan,
    private readonly tally: Tally,
  ) {}

  /** False if the caller must measure the run itself. */
  offer({ first, count, addresses }: Run, memory: Uint8Array): boolean {
    const lengths = this.plan.fields.map(({ bits }) => Math.ceil((count * bits) / 8));
    const length = lengths.reduce((sum, part) => sum + part);
    if (this.#used + length > parcelBytes) this.#send();
    const bytes = length > parcelBytes ? null : (this.#parcel?.bytes ?? this.gaugers.claim());
    if (!bytes) return false;
    const places = lengths.map((part, i) => {
      bytes.set(memory.subarray(addresses[i], addresses[i] + part), this.#used);
      return (this.#used += part) - part;
    });
    (this.#parcel ??= { plan: this.plan, runs: [], bytes }).runs.push({ first, count, addresses: places });
    return true;
  }

  async finish(): Promise<void> {
    this.#send();
    await this.#added;
  }

  #send(): void {
    if (!this.#parcel) return;
    const measured = this.gaugers.measure(this.#parcel).then((part) => addTally(this.tally, part));
    this.#added = Promise.all([this.#added, measured]).then(() => undefined);
    // A failure surfaces in `finish`; until then it must not count as unhandled.
    this.#added.catch(() => undefined);
    [this.#parcel, this.#used] = [null, 0];
  }
}
