import { constants } from "node:fs";
// eslint-disable-next-line @typescript-eslint/no-restricted-imports -- It opens files only to read them.
import { open } from "node:fs/promises";
import { phrase } from "../../../shared/i18n";
import { Failure, type ByteSource } from "../../../shared/io";
import { fileFailure } from "./file-failure";
import { onDisk } from "./raw-names";

/** An original, open for reading only. */
export interface SourceFile extends ByteSource {
  readonly path: string;
  /** Worker threads share the process's descriptors, so they can read this one by position. */
  readonly fd: number;
  readonly modified: Date;
  /** Whether it has been written to since it was opened. */
  hasChanged(): Promise<boolean>;
  close(): Promise<void>;
}

export async function openSourceFile(path: string): Promise<SourceFile> {
  const fail = (error: unknown): never => {
    throw fileFailure(error, "read", path);
  };
  // Without O_NONBLOCK, which Windows lacks, opening a named pipe would wait for ever.
  const handle = await open(onDisk(path), constants.O_RDONLY | (constants.O_NONBLOCK ?? 0)).catch(fail);
  const stats = await handle.stat();
  if (!stats.isFile()) {
    await handle.close();
    throw new Failure(
      "unreadable",
      phrase("Cannot read {path}: it is not an ordinary file.", { path }),
      "Choose a file.",
    );
  }

  const readInto = async (target: Uint8Array, offset: number): Promise<number> => {
    let filled = 0;
    while (filled < target.length && offset + filled < stats.size) {
      const { bytesRead } = await handle.read(target, filled, target.length - filled, offset + filled).catch(fail);
      if (bytesRead === 0) break;
      filled += bytesRead;
    }
    return filled;
  };
  const read = async (offset: number, length: number): Promise<Uint8Array> => {
    const target = new Uint8Array(Math.max(0, Math.min(length, stats.size - offset)));
    return target.subarray(0, await readInto(target, offset));
  };
  const hasChanged = async (): Promise<boolean> => {
    const { size, mtimeMs } = await handle.stat().catch(fail);
    return size !== stats.size || mtimeMs !== stats.mtimeMs;
  };
  return {
    path,
    fd: handle.fd,
    size: stats.size,
    modified: stats.mtime,
    read,
    readInto,
    hasChanged,
    close: () => handle.close(),
  };
}

export async function withSourceFile<T>(path: string, use: (file: SourceFile) => Promise<T>): Promise<T> {
  const file = await openSourceFile(path);
  try {
    return await use(file);
  } finally {
    await file.close();
  }
}

/** Reads a document whole, after checking its size against a stated limit. */
export function readWholeFile(path: string, limitBytes: number): Promise<Uint8Array> {
  return withSourceFile(path, async (file) => {
    if (file.size <= limitBytes) return file.read(0, file.size);
    const message = phrase("{path} has {size} bytes; the limit for such a file is {limit}.", {
      path,
      size: file.size,
      limit: limitBytes,
    });
    throw new Failure("limit", message, "Check that it is the file you meant.");
  });
}
