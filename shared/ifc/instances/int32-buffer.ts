const wasmPageLength = 2 ** 14;
/** From here on the integers lie in a WebAssembly memory, which grows without being copied. */
const largeLength = 2 ** 17;

/** A growing array of 32-bit integers, which begin as 0. */
export class Int32Buffer {
  /** It is replaced when it grows: do not keep it across `reserve`. */
  array: Int32Array = new Int32Array(256);
  #memory: WebAssembly.Memory | null = null;

  reserve(length: number): void {
    if (length > this.array.length) this.#grow(length);
  }

  #grow(length: number): void {
    const old = this.array;
    if (this.#memory) {
      this.#memory.grow(Math.ceil((length - old.length + Math.min(old.length, 2 ** 24)) / wasmPageLength));
      this.array = new Int32Array(this.#memory.buffer);
      return;
    }
    if (length >= largeLength)
      this.#memory = new WebAssembly.Memory({ initial: Math.ceil((2 * length) / wasmPageLength) });
    this.array = this.#memory ? new Int32Array(this.#memory.buffer) : new Int32Array(2 * length);
    this.array.set(old);
  }
}
