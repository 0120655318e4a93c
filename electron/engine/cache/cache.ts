import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import type { FileHandle } from "node:fs/promises";
import path from "node:path";
import { viewerLimits } from "../../../shared/limits";
import { createFile, fileFailure, makeFolders, movePath, removePath, reopenFile, userDataPath } from "../io";
import { sweep } from "./sweep";

export interface CacheKey {
  /** The digest of the file that the entry was made from. */
  sha256: string;
  /** What was made, with the version of its format, such as `preview-1`. Letters, digits and hyphens. */
  kind: string;
}

/** A file being written. No other process sees it before `publish`. */
export interface Draft {
  readonly path: string;
  readonly handle: FileHandle;
  /** The handle stays open, and reads the entry even after it has been evicted. */
  publish(key: CacheKey): Promise<void>;
  /** Closes the handle, and removes the file unless it was published. */
  close(): Promise<void>;
}

/**
 * Files that can always be made again, least recently used out first. It needs no locks: an entry appears whole by one
 * rename, and two processes that make the same entry make the same bytes.
 */
export class Cache {
  constructor(
    private readonly folder: string = userDataPath("cache"),
    private readonly capacityBytes: number = viewerLimits.cacheBytes,
  ) {}

  /** Null if there is no such entry. The caller closes the handle. */
  async open(key: CacheKey): Promise<FileHandle | null> {
    const handle = await reopenFile(this.#pathOf(key)).catch(() => null);
    const now = new Date();
    await handle?.utimes(now, now).catch(() => undefined);
    return handle;
  }

  async draft(): Promise<Draft> {
    const draftPath = path.join(this.folder, `${process.pid}.${randomUUID()}.draft`);
    const fail = (error: unknown): never => {
      throw fileFailure(error, "write", draftPath);
    };
    await makeFolders(this.folder, 0o700).catch(fail);
    const handle = await createFile(draftPath).catch(fail);
    return {
      path: draftPath,
      handle,
      publish: async (key) => {
        const entryPath = this.#pathOf(key);
        await handle.sync().catch(fail);
        // Windows does not let an entry be replaced while it is read. That one serves as well, so there is no waiting.
        const isTaken = (): boolean => existsSync(entryPath);
        await movePath(draftPath, entryPath, isTaken() ? { ms: 0 } : {}).catch((error) => isTaken() || fail(error));
        await this.tidy(entryPath);
      },
      close: async () => {
        await handle.close();
        // What stays is swept away once this process has ended.
        await removePath(draftPath).catch(() => undefined);
      },
    };
  }

  /** Removes the drafts of crashed processes, and old entries until the rest fit. */
  tidy(keptPath?: string): Promise<void> {
    return sweep(this.folder, this.capacityBytes, keptPath);
  }

  /** A small entry, made on first use. A cache that cannot be written only costs time. */
  async bytes(key: CacheKey, make: () => Promise<Uint8Array>): Promise<Uint8Array> {
    const entry = await this.open(key);
    const cached = await entry
      ?.readFile()
      .catch(() => null)
      .finally(() => entry.close());
    if (cached) return cached;
    const made = await make();
    await this.#store(key, made).catch(() => undefined);
    return made;
  }

  async #store(key: CacheKey, content: Uint8Array): Promise<void> {
    const draft = await this.draft();
    try {
      await draft.handle.writeFile(content);
      await draft.publish(key);
    } finally {
      await draft.close();
    }
  }

  #pathOf({ sha256, kind }: CacheKey): string {
    if (!/^[0-9a-f]{64}$/.test(sha256) || !/^[\w-]+$/.test(kind)) throw new Error(`Not a cache key: ${sha256} ${kind}`);
    return path.join(this.folder, `${sha256}.${kind}`);
  }
}
