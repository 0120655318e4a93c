import type { CloudInfo, ScanBatch } from "../../../shared/cloud/octree/cloud";
import type { E57Reader, PointOptions, ScanDescription } from "../../../shared/e57/reader";
import type { Job } from "../../../shared/io/job";
import { openE57 } from "../e57/open-e57";
import type { SourceFile } from "../io/source-file";

export interface FilePoints {
  contents: Omit<CloudInfo, "quantum" | "outline">;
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

export async function openPoints(file: SourceFile, job: Job): Promise<FilePoints> {
  const reader = await openE57(file, job);
  const { scans, images } = reader;
  const declaredPoints = scans.reduce((sum, { points }) => sum + points, 0);
  const options = { posed: true, dropOrigin: declaredPoints > largestShapePoints };
  const deadline = performance.now() + sampleMs;
  let isSampleWhole = true;
  const outOfTime = (): boolean => {
    if (performance.now() >= deadline) isSampleWhole = false;
    return !isSampleWhole;
  };
  const sampled = await reader.sample({ ...options, points: samplePoints, packets: 300, outOfTime });
  const sample = sampled.map((batch, scan) => ({ ...batch, scan }));
  const hasField = (wanted: string): boolean => scans.some(({ fields }) => fields.some(({ name }) => name === wanted));
  const contents = {
    scans: scans.map((scan) => ({ name: scan.name, points: scan.points, station: stationOf(scan, scans) })),
    images: images.map(({ name, scan, pose, representations }) => ({ name, scan, pose, representations })),
    hasColour: hasField("colorRed"),
    hasIntensity: hasField("intensity"),
  };
  return { contents, declaredPoints, sample, isSampleWhole, batches: allPoints(reader, options) };
}

async function* allPoints(reader: E57Reader, options: PointOptions): AsyncGenerator<ScanBatch> {
  for (let scan = 0; scan < reader.scans.length; scan++) {
    for await (const batch of reader.points(scan, options)) yield { ...batch, scan };
  }
}

/** A pose that all scans share, or that moves nothing, is only how the points were stored, unless they show a sweep. */
function stationOf({ pose, fields }: ScanDescription, all: ScanDescription[]): CloudInfo["scans"][number]["station"] {
  const station = pose?.translation ?? [0, 0, 0];
  const isSwept = fields.some(({ name }) => name === "sphericalRange" || (pose && name === "rowIndex"));
  const standsOut =
    all.length > 1
      ? all.some((other) => `${other.pose?.translation ?? [0, 0, 0]}` !== `${station}`)
      : station.some(Boolean);
  return isSwept || (pose && standsOut) ? station : null;
}
