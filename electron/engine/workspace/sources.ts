import { stat } from "node:fs/promises";
import path from "node:path";
import type { SourceChange } from "../../../shared/contract";
import type { DepositFile } from "../../../shared/deposit";
import { msg } from "../../../shared/i18n";
import { throwIfCancelled, type Job } from "../../../shared/io";
import { baseName } from "../../../shared/paths";
import { filesToSearch } from "../deposit";
import { onDisk, sha256Of, withSourceFile } from "../io";

type KnownSource = Pick<DepositFile, "id" | "source" | "bytes" | "modified">;
type Wanted = Pick<DepositFile, "id" | "path" | "bytes"> & { sha256: string | null };
type Found = Pick<DepositFile, "id" | "source" | "modified">;

export async function checkSources(files: KnownSource[]): Promise<SourceChange[]> {
  const changes = files.map(async ({ id, source, bytes, modified }): Promise<SourceChange[]> => {
    const stats = await stat(onDisk(source)).catch(() => null);
    if (!stats?.isFile()) return [{ id, missing: true }];
    const now = { bytes: stats.size, modified: stats.mtime.toISOString() };
    return now.bytes === bytes && now.modified === modified ? [] : [{ id, missing: false, ...now }];
  });
  return (await Promise.all(changes)).flat();
}

/** Finds files again by digest, whatever they are called now. One that was never read is found by name and size. */
export async function relink(folder: string, wanted: Wanted[], job: Job): Promise<Found[]> {
  const bySize = new Map<number, DepositFile[]>(wanted.map(({ bytes }) => [bytes, []]));
  for (const file of await filesToSearch(folder, job)) bySize.get(file.bytes)?.push(file);

  const total = wanted.reduce((sum, { bytes }) => sum + bytes, 0);
  let done = 0;
  const digests = new Map<string, string | null>();
  const digestOf = async ({ source, path: subject }: DepositFile): Promise<string | null> => {
    const report: Job["report"] = (progress) =>
      job.report({ stage: msg("Comparing digests"), done: done + progress.done, total, unit: "bytes", subject });
    if (!digests.has(source)) {
      const reading = withSourceFile(source, (file) => sha256Of(file, { signal: job.signal, report }));
      digests.set(source, await reading.catch(() => null));
    }
    throwIfCancelled(job);
    return digests.get(source) ?? null;
  };

  const found: Found[] = [];
  for (const file of wanted) {
    const { id, path: place, bytes, sha256 } = file;
    const sameSize = bySize.get(bytes) ?? [];
    const sameName = sameSize.filter((candidate) => baseName(candidate.path) === baseName(place));
    for (const candidate of sha256 === null ? surestMatch(file, sameName, wanted) : [...sameName, ...sameSize]) {
      if (sha256 !== null && (await digestOf(candidate)) !== sha256) continue;
      found.push({ id, source: candidate.source, modified: candidate.modified });
      break;
    }
    done += bytes;
  }
  return found;
}

/**
 * Without a digest, only the folders tell namesakes of one size apart. So a candidate is taken only if its path is more
 * like the file's than any other's is, and less like that of any other missing file.
 */
function surestMatch(file: Wanted, namesakes: DepositFile[], wanted: Wanted[]): DepositFile[] {
  const ranked = namesakes.map((candidate) => ({ candidate, alike: namesInCommon(file, candidate) }));
  const [best, next] = ranked.sort((a, b) => b.alike - a.alike);
  if (!best || best.alike === next?.alike) return [];
  const contested = wanted.some(
    (other) => other !== file && other.bytes === file.bytes && namesInCommon(other, best.candidate) >= best.alike,
  );
  return contested ? [] : [best.candidate];
}

/** Counted from the end: the file's name, then its folder's, and so on. */
function namesInCommon(file: Wanted, candidate: DepositFile): number {
  const [placed, onDisk] = [file.path.split("/").reverse(), candidate.source.split(path.sep).reverse()];
  const differing = placed.findIndex((name, index) => name !== onDisk[index]);
  return differing < 0 ? placed.length : differing;
}
