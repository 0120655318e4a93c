import type { DepositFile } from "../../../shared/deposit";
import { msg, phrase } from "../../../shared/i18n";
import { Failure, throwIfCancelled, type Job } from "../../../shared/io";
import { previewLimits } from "../../../shared/limits";
import { subjectOf, type PreviewSize, type PreviewSubject } from "../../../shared/preview";
import { Cache } from "../cache";
import { withSourceFile } from "../io";

/** Asked only where the cache has no such preview. */
type MayDraw = (subject: PreviewSubject, size: PreviewSize) => boolean;

/** Keeps the previews of one export cheap beside its copying. */
function exportBudget(): MayDraw {
  let [scans, modelBytes] = [0, 0];
  return (subject, size) => {
    if (subject.kind === "model") {
      // Starting web-ifc costs about as much as a megabyte of model.
      const spent = modelBytes + Math.max(2 ** 20, subject.modelBytes);
      if (spent <= previewLimits.previewModelBytes) modelBytes = spent;
      return modelBytes === spent;
    }
    if (scans >= (size === "full" ? previewLimits.fullScanPreviews : previewLimits.scanPreviews)) return false;
    scans++;
    return true;
  };
}

/** The view that the user saved, or else a drawn PNG. Null for a file that cannot be drawn, or not cheaply. */
export async function previewOf(
  file: DepositFile,
  job: Job,
  mayDraw: MayDraw = exportBudget(),
): Promise<Uint8Array | null> {
  if (file.savedView) return Buffer.from(file.savedView, "base64");
  const subject = subjectOf(file);
  if (!subject) return null;
  const full = await drawnPreview(subject, "full", mayDraw, job);
  return full ?? (subject.kind === "cloud" ? drawnPreview(subject, "small", mayDraw, job) : null);
}

/** By file id, in the order of the files. */
export async function previewsOf(files: DepositFile[], job: Job): Promise<Map<string, Uint8Array>> {
  const previews = new Map<string, Uint8Array>();
  const drawable = files.filter((file) => file.savedView ?? subjectOf(file));
  const mayDraw = exportBudget();
  const quiet = { signal: job.signal, report: () => undefined };
  for (const [done, file] of drawable.entries()) {
    job.report({ stage: msg("Drawing previews"), done, total: drawable.length, unit: "items", subject: file.path });
    const png = await previewOf(file, quiet, mayDraw);
    if (png) previews.set(file.id, png);
  }
  return previews;
}

/** Only a cancellation is thrown: a preview is never worth a failure. */
export async function drawnPreview(
  subject: PreviewSubject,
  size: PreviewSize,
  mayDraw: MayDraw,
  job: Job,
): Promise<Uint8Array | null> {
  const draw = async (): Promise<Uint8Array> => {
    if (!mayDraw(subject, size))
      throw new Failure("limit", phrase("{path} would take too long to draw.", { path: subject.path }));
    const { drawFile } = await import("./draw-file");
    const png = await drawFile(subject, size, job);
    await requireUnchanged(subject);
    // An empty entry remembers that there is nothing to draw.
    return png ?? new Uint8Array();
  };
  const png = await new Cache().bytes({ sha256: subject.sha256, kind: `preview-${size}-1` }, draw).catch(() => null);
  throwIfCancelled(job);
  return png?.length ? png : null;
}

/** The cache is keyed by digest, so a picture of other bytes must never enter it. */
function requireUnchanged({ path, bytes, modified }: PreviewSubject): Promise<void> {
  return withSourceFile(path, async (file) => {
    if (file.size === bytes && file.modified.toISOString() === modified) return;
    throw new Failure("unreadable", phrase("{path} has changed since it was read.", { path }));
  });
}
