import { boundsOf, diagonalOf } from "../../../shared/geometry";
import { throwIfCancelled, type Job } from "../../../shared/io";
import { largestOfKind, modelsOnCover, type Cover, type CoverSubject } from "../../../shared/preview";
import { previewOf, sketchOf } from "./preview-of";
import { pictureOfScans } from "./scan-pictures";

/** Models of less than this are a door or a chair, and the scans show more of the building. */
const leastBuildingMetres = 5;

/** The models together, or else the scans. Null if nothing can be drawn. */
export async function coverOf(subjects: CoverSubject[], job: Job, sketch = sketchOf): Promise<Cover | null> {
  const models = await coverOfModels(subjects, job, sketch);
  if (models && models.metres >= leastBuildingMetres) return models.cover;
  return (await coverOfScans(subjects, job)) ?? models?.cover ?? null;
}

function countOf(subjects: CoverSubject[], kind: Cover["kind"]): Pick<Cover, "kind" | "offered"> {
  return { kind, offered: subjects.filter((subject) => subject.kind === kind).length };
}

async function coverOfModels(
  subjects: CoverSubject[],
  job: Job,
  sketch: typeof sketchOf,
): Promise<{ cover: Cover; metres: number } | null> {
  const models = [];
  for (const subject of largestOfKind(subjects, "model")) {
    const packed = await sketch(subject, job);
    if (typeof packed === "string") continue;
    models.push({ ...(await import("./model-pictures")).factsOf(packed), subject, packed });
  }
  if (models.length === 0) return null;
  const { shown, framed } = modelsOnCover(models);
  const { pictureOfModels } = await import("./model-pictures");
  const png =
    shown.length === 1
      ? await previewOf(shown[0].subject, "full", job, sketch)
      : pictureOfModels(
          shown.map(({ packed }) => packed),
          framed,
        );
  if (png === null || typeof png === "string") return null;
  const cover = { ...countOf(subjects, "model"), png, fileIds: shown.map(({ subject }) => subject.fileId) };
  return { cover, metres: diagonalOf(boundsOf(framed.map(({ bounds }) => bounds))) };
}

async function coverOfScans(subjects: CoverSubject[], job: Job): Promise<Cover | null> {
  const scans = largestOfKind(subjects, "cloud");
  const together = scans.length > 1 ? await pictureOfScans(scans, "full", job).catch(() => null) : null;
  throwIfCancelled(job);
  const shown = together?.shown.map((index) => scans[index]) ?? scans.slice(0, 1);
  // A file's own preview has all the points that the others would have shared.
  const png = shown.length === 1 ? await previewOf(shown[0], "full", job) : together?.png;
  if (!png || typeof png === "string") return null;
  return { ...countOf(subjects, "cloud"), png, fileIds: shown.map(({ fileId }) => fileId) };
}
