import { distanceBetween, median, type Vec3 } from "../../geometry";
import type { ScanBatch } from "./cloud";
import { outlineIn, outlineOf, type CloudOutline } from "./outline";
import { PreviewSampler } from "./preview-sampler";
import { recordPosition, recordWords, type TileRecords } from "./record";
import { Tiling } from "./tiling";

/** What a quick sample tells, before the file has been read. */
export interface InitialEstimate {
  tiling: Tiling;
  outline: CloudOutline;
  medianTone: number | null;
  sample: TileRecords[];
}

/** A partial sample is not worth as close a study, since `refineOutline` follows it. */
const mostPointsStudied = { whole: 30_000, partial: 8_000 };

export function estimateFromSample(batches: ScanBatch[], isSampleWhole = true): InitialEstimate {
  const studied = isSampleWhole ? mostPointsStudied.whole : mostPointsStudied.partial;
  const stride = Math.ceil(batches.reduce((sum, { count }) => sum + count, 0) / studied);
  const [points, intensities, greens]: [Vec3[], number[], number[]] = [[], [], []];
  for (const batch of batches) {
    for (let i = 0; i < batch.count; i += stride) {
      points.push([batch.x[i], batch.y[i], batch.z[i]]);
      if (batch.intensity) intensities.push(batch.intensity[i]);
      if (batch.colour) greens.push(batch.colour[3 * i + 1]);
    }
  }
  const tiling = new Tiling(points, Float32Array.from(intensities));
  const previews = new PreviewSampler(1);
  for (const batch of batches) tiling.encode(batch, (...run) => previews.add(...run));
  const outline = outlineOf(nearMiddle(points, tiling), tiling.middle);
  return { tiling, outline, medianTone: greens.length > 0 ? median(greens) : null, sample: previews.take() };
}

/** The outline again, from previews of the whole file. The frame stays, since the view is already using it. */
export function refineOutline({ tiling, outline }: InitialEstimate, previews: TileRecords[]): CloudOutline {
  const points = previews.flatMap((preview) =>
    Array.from({ length: preview.records.length / recordWords }, (_, i) =>
      recordPosition(preview, i * recordWords, tiling.quantum),
    ),
  );
  return points.length > 0 ? outlineIn(outline.squared, nearMiddle(points, tiling)) : outline;
}

function nearMiddle(points: Vec3[], { middle, tileMetres }: Tiling): Vec3[] {
  return points.filter((point) => distanceBetween(point, middle) < tileMetres);
}
