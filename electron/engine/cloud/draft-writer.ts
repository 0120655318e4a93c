import type { FileHandle } from "node:fs/promises";
import type { AppendFile } from "../../../shared/cloud";
import { phrase } from "../../../shared/i18n";
import { Failure } from "../../../shared/io";
import type { Draft } from "../cache";
import { fileFailure } from "../io";

const pageBytes = 2 ** 21;
const pagesBehind = 8;

/** Appends to a draft in large pages, which Node's threads write while the build goes on. */
export class DraftWriter implements AppendFile {
  #length = 0;
  /** The pages that are not yet on disk, by number. The last is still being filled. */
  readonly #pages = new Map<number, Uint8Array>();
  readonly #free: Uint8Array[] = [];
  readonly #writes = new Set<Promise<void>>();
  #failure: unknown = null;

  constructor(private readonly draft: Draft) {}

  append(bytes: Uint8Array): number {
    const offset = this.#length;
    for (let from = 0; from < bytes.length;) {
      const [number, filled] = [Math.floor(this.#length / pageBytes), this.#length % pageBytes];
      const page = this.#pages.get(number) ?? this.#free.pop() ?? new Uint8Array(pageBytes);
      const part = bytes.subarray(from, from + pageBytes - filled);
      this.#pages.set(number, page);
      page.set(part, filled);
      from += part.length;
      this.#length += part.length;
      if (filled + part.length === pageBytes) this.#write(number, page, pageBytes);
    }
    return offset;
  }

  async catchUp(most: number = pagesBehind): Promise<void> {
    while (this.#writes.size > most) await Promise.race(this.#writes);
    if (this.#failure) throw fileFailure(this.#failure, "write", this.draft.path);
  }

  /** Puts everything on disk. Nothing may be appended afterwards. */
  async finish(): Promise<void> {
    const [number, filled] = [Math.floor(this.#length / pageBytes), this.#length % pageBytes];
    const last = this.#pages.get(number);
    if (last) this.#write(number, last, filled);
    await this.catchUp(0);
    this.#free.length = 0;
  }

  async readInto(target: Uint8Array, offset: number): Promise<void> {
    const reads: Promise<void>[] = [];
    for (let at = 0; at < target.length;) {
      const [page, within] = [this.#pages.get(Math.floor((offset + at) / pageBytes)), (offset + at) % pageBytes];
      const part = target.subarray(at, at + pageBytes - within);
      if (page) part.set(page.subarray(within, within + part.length));
      else reads.push(readExactly(this.draft.handle, part, offset + at));
      at += part.length;
    }
    await Promise.all(reads);
  }

  #write(number: number, page: Uint8Array, length: number): void {
    const writing = writeExactly(this.draft.handle, page.subarray(0, length), number * pageBytes)
      .then(() => {
        this.#pages.delete(number);
        this.#free.push(page);
      })
      .catch((error) => void (this.#failure ??= error))
      .finally(() => this.#writes.delete(writing));
    this.#writes.add(writing);
  }
}

async function writeExactly(handle: FileHandle, bytes: Uint8Array, offset: number): Promise<void> {
  for (let at = 0; at < bytes.length;)
    at += (await handle.write(bytes, at, bytes.length - at, offset + at)).bytesWritten;
}

export async function readExactly(handle: FileHandle, target: Uint8Array, offset: number): Promise<void> {
  for (let at = 0; at < target.length;) {
    const { bytesRead } = await handle.read(target, at, target.length - at, offset + at);
    if (bytesRead === 0)
      throw new Failure("unreadable", phrase("A file in Datestone's cache ends early."), "Open the view again.");
    at += bytesRead;
  }
}
