import { phrase } from "../../../shared/i18n";
import { Failure, newQueue, throwIfCancelled, toFailureData, type Job } from "../../../shared/io";
import type { PreviewSize, PreviewSubject, UndrawnReason } from "../../../shared/preview";
import { Cache } from "../cache";
import { withSourceFile } from "../io";
import { pictureOfScans } from "./scan-pictures";

/** A picture is never worth a failure: only a cancellation is thrown. */
export type Drawn = Uint8Array | UndrawnReason;

/** Each model takes a worker and its memory. Whoever asks second also finds the first one's work in the cache. */
const inTurn = newQueue();

/** A PNG. */
export async function previewOf(
  subject: PreviewSubject,
  size: PreviewSize,
  job: Job,
  sketch: (subject: PreviewSubject, job: Job) => Promise<Drawn> = sketchOf,
): Promise<Drawn> {
  const kind = `preview-${size}-2`;
  if (subject.kind === "cloud")
    return fromFile(subject, kind, job, async () => (await pictureOfScans([subject], size, job)).png);
  const packed = await sketch(subject, job);
  if (typeof packed === "string") return packed;
  return cached(subject, kind, job, async () => (await import("./model-pictures")).pictureOfModel(packed, size));
}

/** What a model's preview and the cover are both drawn from. */
export function sketchOf(subject: PreviewSubject, job: Job): Promise<Drawn> {
  return fromFile(subject, "sketch-2", job, async () =>
    (await import("./model-pictures")).packedSketch(subject.path, job),
  );
}

type Make = () => Promise<Uint8Array | null>;

function fromFile(subject: PreviewSubject, kind: string, job: Job, make: Make): Promise<Drawn> {
  return inTurn(() =>
    cached(subject, kind, job, async () => {
      throwIfCancelled(job);
      const made = await make();
      await requireUnchanged(subject);
      return made;
    }),
  );
}

async function cached(subject: PreviewSubject, kind: string, job: Job, make: Make): Promise<Drawn> {
  // An empty entry remembers that there is nothing to draw.
  const entry = await new Cache()
    .bytes({ sha256: subject.sha256, kind }, async () => (await make()) ?? new Uint8Array())
    .catch(reasonFor);
  throwIfCancelled(job);
  if (entry.length > 0) return entry;
  return subject.kind === "cloud" ? "no-points" : "no-shapes";
}

function reasonFor(error: unknown): UndrawnReason {
  const { kind } = toFailureData(error);
  if (kind === "limit") return "too-large";
  return kind === "unreadable" ? kind : "failed";
}

/** The cache is keyed by digest, so a picture of other bytes must never enter it. */
function requireUnchanged({ path, bytes, modified }: PreviewSubject): Promise<void> {
  return withSourceFile(path, async (file) => {
    if (file.size === bytes && file.modified.toISOString() === modified) return;
    throw new Failure("unreadable", phrase("{path} has changed since it was read.", { path }));
  });
}
