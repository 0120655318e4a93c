import type { CloudInfo, PointOptions, PointSource, ScanBatch } from "../../../shared/cloud";
import type { Job } from "../../../shared/io";
import { openPoints } from "../formats";
import type { SourceFile } from "../io";

export interface FilePoints {
  contents: Omit<CloudInfo, "quantum" | "outline" | "medianTone">;
  declaredPoints: number;
  sample: ScanBatch[];
  /** False if time ran out before the sample had reached all parts of the file. */
  isSampleWhole: boolean;
  batches: AsyncIterable<ScanBatch>;
}

/** A scanner's missed shots pile up at its origin, but in a small drawn shape the origin is a corner like any other. */
const largestShapePoints = 10_000;
const samplePoints = 80_000;
/** First points are due within two seconds, of which starting the engine and drawing take their share. */
const sampleMs = 200;

export async function sampleAndStream(file: SourceFile, job: Job): Promise<FilePoints> {
  const source = await openPoints(file, job);
  const { scans, images, hasColour, hasIntensity } = source;
  const declaredPoints = scans.reduce((sum, { points }) => sum + points, 0);
  const options = { posed: true, dropOrigin: declaredPoints > largestShapePoints };
  const deadline = performance.now() + sampleMs;
  let isSampleWhole = true;
  const outOfTime = (): boolean => {
    if (performance.now() >= deadline) isSampleWhole = false;
    return !isSampleWhole;
  };
  const sampled = await source.sample({ ...options, points: samplePoints, packets: 300, outOfTime });
  const sample = sampled.map((batch, scan) => ({ ...batch, scan }));
  const contents = {
    scans: scans.map(({ name, points, station }) => ({ name, points, station })),
    images,
    hasColour,
    hasIntensity,
  };
  return { contents, declaredPoints, sample, isSampleWhole, batches: allPoints(source, options) };
}

async function* allPoints(source: PointSource, options: PointOptions): AsyncGenerator<ScanBatch> {
  for (let scan = 0; scan < source.scans.length; scan++) {
    for await (const batch of source.points(scan, options)) yield { ...batch, scan };
  }
}
