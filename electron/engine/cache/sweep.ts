import { readdir, stat } from "node:fs/promises";
import path from "node:path";
import { isRunning, removePath } from "../io";

/** Process ids are reused, so a draft this old is taken for abandoned even if its id is alive. */
const draftLifeMs = 7 * 24 * 3600 * 1000;

interface CacheFile {
  path: string;
  bytes: number;
  usedMs: number;
}

/** Another process may be sweeping too, so a file that vanishes or cannot be removed is no fault. */
export async function sweep(folder: string, capacityBytes: number, keptPath?: string): Promise<void> {
  const names = await readdir(folder).catch(() => []);
  const describeAll = async (pattern: RegExp): Promise<CacheFile[]> =>
    (await Promise.all(names.filter((name) => pattern.test(name)).map((name) => describe(folder, name)))).flat();

  for (const draft of await describeAll(/^\d+\..+\.draft$/)) {
    const owner = parseInt(path.basename(draft.path));
    if (!(await isRunning(owner)) || Date.now() - draft.usedMs > draftLifeMs) await remove(draft);
  }

  const entries = (await describeAll(/^[0-9a-f]{64}\./)).sort((a, b) => a.usedMs - b.usedMs);
  let excess = entries.reduce((sum, { bytes }) => sum + bytes, 0) - capacityBytes;
  for (const entry of entries) {
    if (excess <= 0) break;
    if (entry.path === keptPath) continue;
    await remove(entry);
    excess -= entry.bytes;
  }
}

async function describe(folder: string, name: string): Promise<CacheFile[]> {
  const filePath = path.join(folder, name);
  const stats = await stat(filePath).catch(() => null);
  return stats ? [{ path: filePath, bytes: stats.size, usedMs: stats.mtimeMs }] : [];
}

function remove(file: CacheFile): Promise<void> {
  return removePath(file.path, { ms: 0 }).catch(() => undefined);
}
