const wasmPageWords = 2 ** 14;
/** From here on the words lie in a WebAssembly memory, which grows without being copied. */
const largeWords = 2 ** 17;

/** Room for more and more 32-bit words, which begin as 0. */
export class Words {
  /** It is replaced when it grows: do not keep it across `reserve`. */
  array: Int32Array = new Int32Array(256);
  #memory: WebAssembly.Memory | null = null;

  reserve(length: number): void {
    if (length > this.array.length) this.#grow(length);
  }

  #grow(length: number): void {
    const old = this.array;
    if (this.#memory) {
      this.#memory.grow(Math.ceil((length - old.length + Math.min(old.length, 2 ** 24)) / wasmPageWords));
      this.array = new Int32Array(this.#memory.buffer);
      return;
    }
    if (length >= largeWords)
      this.#memory = new WebAssembly.Memory({ initial: Math.ceil((2 * length) / wasmPageWords) });
    this.array = this.#memory ? new Int32Array(this.#memory.buffer) : new Int32Array(2 * length);
    this.array.set(old);
  }
}
