/** A parser under the mutation fuzzer. `run` may return or throw a Failure; anything else, or a hang, is a fault. */
export interface FuzzTarget {
  name: string;
  seeds(): Promise<Uint8Array[]>;
  /** Renews checksums after a mutation, so that it reaches the code behind them. */
  repair?(bytes: Uint8Array): Uint8Array;
  run(bytes: Uint8Array): Promise<unknown>;
}
