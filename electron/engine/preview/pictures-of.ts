import type { Deposit } from "../../../shared/deposit";
import { kindOf } from "../../../shared/formats";
import { msg } from "../../../shared/i18n";
import type { Job } from "../../../shared/io";
import { previewLimits } from "../../../shared/limits";
import { coverSubjects, largestOfKind, savedViewOf, subjectOf } from "../../../shared/preview";
import type { Pictures, PreviewSubject, UndrawnReason } from "../../../shared/preview";
import { coverOf } from "./cover-of";
import { previewOf, sketchOf, type Drawn } from "./preview-of";

/** The cover, and for each scan and model the view that the user saved or else a drawing, in the order of the files. */
export async function picturesOf(
  deposit: Pick<Deposit, "files" | "alignments">,
  job: Job,
): Promise<Required<Pictures>> {
  const files = deposit.files.filter((file) => file.savedView ?? (file.inspection && kindOf(file)));
  const size = files.length > previewLimits.fullPreviews ? "small" : "full";
  const subjects = coverSubjects(deposit);
  const sketch = remembering(largestOfKind(subjects, "model"));
  const quiet = { signal: job.signal, report: () => undefined };
  const report = (done: number, subject?: string): void =>
    job.report({ stage: msg("Drawing previews"), done, total: files.length + 1, unit: "items", subject });

  const [previews, undrawn] = [new Map<string, Uint8Array>(), new Map<string, UndrawnReason>()];
  for (const [done, file] of files.entries()) {
    report(done, file.path);
    const subject = subjectOf(file);
    let drawn: Drawn = kindOf(file) === "cloud" ? "no-points" : "no-shapes";
    if (file.savedView) drawn = Buffer.from(file.savedView, "base64");
    else if (subject) drawn = await previewOf(subject, size, quiet, sketch);
    if (typeof drawn === "string") undrawn.set(file.id, drawn);
    else previews.set(file.id, drawn);
  }
  if (subjects.length > 0) report(files.length);
  const cover = await coverOf(subjects, quiet, sketch);
  const savedView = cover && savedViewOf(cover, files);
  return { previews, undrawn, cover: cover && savedView ? { ...cover, png: Buffer.from(savedView, "base64") } : cover };
}

/** The cache keeps no failure, and may be full or unwritable; the cover must not build these models' shapes again. */
function remembering(models: PreviewSubject[]): typeof sketchOf {
  const kept = new Map<string, Drawn | null>(models.map(({ sha256 }) => [sha256, null]));
  return async (subject, job) => {
    const sketch = kept.get(subject.sha256) ?? (await sketchOf(subject, job));
    if (kept.has(subject.sha256)) kept.set(subject.sha256, sketch);
    return sketch;
  };
}
