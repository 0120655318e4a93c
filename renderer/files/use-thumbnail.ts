import type { DepositFile } from "../../shared/deposit";
import { kindOf } from "../../shared/formats";
import { newQueue, toFailureData } from "../../shared/io";
import { showLimits } from "../../shared/limits";
import { useLoad } from "../engine/use-load";

/** Data URLs by digest, the longest unused first; null for a file that has none. */
const kept = new Map<string, string | null>();
/** PDFs and TIFFs are much slower than the rest, and must not hold them up. */
const queues = { slow: newQueue(), quick: newQueue() };
/** A row that is in view for less than this is being scrolled past. */
const settleMs = 100;

function keep(digest: string, thumbnail: string | null): string | null {
  kept.delete(digest);
  kept.set(digest, thumbnail);
  const [oldest] = kept.keys();
  if (kept.size > showLimits.thumbnailsKept) kept.delete(oldest);
  return thumbnail;
}

async function make(file: DepositFile, digest: string, signal: AbortSignal): Promise<string | null> {
  const known = kept.get(digest);
  if (known !== undefined) return keep(digest, known);
  signal.throwIfAborted();
  const { thumbnailOf } = await import("../inspection/show/thumbnail");
  const thumbnail = await thumbnailOf(file, signal).catch((error: unknown) => {
    // These lie in the file. Others, such as a drive that is unplugged, may pass.
    if (["damaged", "unsupported", "limit"].includes(toFailureData(error).kind)) return null;
    throw error;
  });
  return keep(digest, thumbnail);
}

/** The URL of a small picture of a file that is neither a scan nor a model. It is made only while a row wants it. */
export function useThumbnail(file: DepositFile): string | undefined {
  const digest = kindOf(file) ? undefined : file.inspection?.sha256;
  const { value } = useLoad(
    async (signal) => {
      if (!digest) return null;
      if (kept.has(digest)) return { digest, url: await make(file, digest, signal) };
      await new Promise((resolve) => setTimeout(resolve, settleMs));
      const inTurn = /\/(pdf|tiff)$/.test(file.inspection?.format.mimeType ?? "") ? queues.slow : queues.quick;
      return { digest, url: await inTurn(() => make(file, digest, signal)) };
    },
    [digest, file.source],
  );
  if (!digest) return undefined;
  return (value?.digest === digest ? value.url : kept.get(digest)) ?? undefined;
}
