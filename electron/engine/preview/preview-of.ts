import type { DepositFile } from "../../../shared/deposit/deposit";
import { msg } from "../../../shared/i18n/message";
import { Failure } from "../../../shared/io/failure";
import { throwIfCancelled, type Job } from "../../../shared/io/job";
import { previewLimits } from "../../../shared/limits/preview";
import { subjectOf, type PreviewSubject } from "../../../shared/preview/subject";
import { Cache } from "../cache/cache";
import { withSourceFile } from "../io/source-file";

type MayDraw = (subject: PreviewSubject) => boolean;

const isCheap: MayDraw = ({ modelBytes }) => modelBytes <= previewLimits.previewModelBytes;

/** The view that the user saved, or else a drawn PNG. `mayDraw` is asked only where the cache has none. */
export async function previewOf(file: DepositFile, job: Job, mayDraw: MayDraw = isCheap): Promise<Uint8Array | null> {
  if (file.savedView) return Buffer.from(file.savedView, "base64");
  const subject = subjectOf(file);
  return subject && drawnPreview(subject, mayDraw, job);
}

/** By file id. Drawing takes about a second a file, so an export of hundreds of scans draws only the first. */
export async function previewsOf(files: DepositFile[], job: Job): Promise<Map<string, Uint8Array>> {
  const previews = new Map<string, Uint8Array>();
  const drawable = files.filter((file) => file.savedView ?? subjectOf(file));
  let drawn = 0;
  for (const [done, file] of drawable.entries()) {
    const progress = { stage: msg("Drawing previews"), done, total: drawable.length, unit: "items" } as const;
    job.report({ ...progress, subject: file.path });
    const quiet = { signal: job.signal, report: () => undefined };
    const png = await previewOf(
      file,
      quiet,
      (subject) => isCheap(subject) && drawn++ < previewLimits.previewsPerExport,
    );
    if (png) previews.set(file.id, png);
  }
  return previews;
}

/** Only a cancellation is thrown: a preview is never worth a failure. */
export async function drawnPreview(subject: PreviewSubject, mayDraw: MayDraw, job: Job): Promise<Uint8Array | null> {
  const draw = async (): Promise<Uint8Array> => {
    if (!mayDraw(subject)) throw new Failure("limit", `${subject.path} would take too long to draw.`);
    const { drawFile } = await import("./draw-file");
    const png = await drawFile(subject, job);
    await requireUnchanged(subject);
    // An empty entry remembers that there is nothing to draw.
    return png ?? new Uint8Array();
  };
  const png = await new Cache().bytes({ sha256: subject.sha256, kind: "preview-1" }, draw).catch(() => null);
  throwIfCancelled(job);
  return png?.length ? png : null;
}

/** The cache is keyed by digest, so a picture of other bytes must never enter it. */
function requireUnchanged({ path, bytes, modified }: PreviewSubject): Promise<void> {
  return withSourceFile(path, async (file) => {
    if (file.size === bytes && file.modified.toISOString() === modified) return;
    throw new Failure("unreadable", `${path} has changed since it was read.`);
  });
}
