import { statSync } from "node:fs";
import { openE57 } from "../electron/engine/e57/open-e57";
import { withSourceFile } from "../electron/engine/io/source-file";
import { unattendedJob } from "../shared/io/job";
import { benchE57 } from "./e57-files";
import { datestoneCommand, measure, race, type Measurement, type Row, type Suite } from "./measure";

type Report = (row: Row) => void;

const points = 40_000_000;
const memoryTargetMB = 250;

const digest = (file: string): Measurement => measure(["openssl", "dgst", "-sha256", file]);

/** Exit code 0 shows that the file was found valid, and so was read to its end. */
function inspect(file: string, ...flags: string[]): Measurement {
  return measure(datestoneCommand("inspect", file, "--format", "json", ...flags));
}

function ratio(name: string, run: Measurement, baseline: Measurement, unit: string, target?: number): Row {
  const detail = `${run.seconds.toFixed(3)} s against ${baseline.seconds.toFixed(3)} s`;
  return { name, value: run.seconds / baseline.seconds, unit, target, detail };
}

function againstDigest(name: string, file: string, target: number, report: Report, rounds?: number): void {
  const [baseline, inspection] = race([() => digest(file), () => inspect(file)], rounds);
  const size = `${(statSync(file).size / 1e6).toFixed(0)} MB`;
  report(ratio(`inspect, ${name} (${size})`, inspection, baseline, "× openssl", target));
  report({ name: "  peak memory", value: inspection.peakMB, unit: "MB", target: memoryTargetMB });
}

/** The same points in 2,000 scans and in 8. */
async function manyScans(name: string, count: number, report: Report, rounds?: number): Promise<void> {
  const [few, many] = [await benchE57("scaled", count), await benchE57("scaled", count, 2000)];
  const [baseline, run] = race([() => inspect(few), () => inspect(many)], rounds);
  const value = (1000 * (run.seconds - baseline.seconds)) / (2000 - 8);
  const detail = `${run.seconds.toFixed(2)} s against ${baseline.seconds.toFixed(2)} s in 8 scans`;
  report({ name: `inspect, ${name} in 2,000 scans, for each further scan`, value, unit: "ms", target: 0.5, detail });
  report({ name: "  peak memory", value: run.peakMB, unit: "MB", target: memoryTargetMB });
}

async function variations(file: string, report: Report): Promise<void> {
  const [plain, quality] = race([() => inspect(file), () => inspect(file, "--quality")]);
  report(ratio("inspect --quality", quality, plain, "× inspect", 2));
  report({ name: "  peak memory", value: quality.peakMB, unit: "MB", target: memoryTargetMB });

  const tiny = await benchE57("scaled", 100, 1);
  const [idle, inspection] = race([() => measure([process.execPath, "-e", "0"]), () => inspect(tiny)], 21);
  report(ratio("inspect, a tiny file", inspection, idle, "× node -e 0", 3));
}

/** What the viewer builds on. */
async function reading(name: string, file: string, report: Report): Promise<void> {
  const baseline = digest(file);
  const timed = async (what: string, work: () => Promise<unknown>): Promise<void> => {
    const start = performance.now();
    await work();
    report(
      ratio(`${what}, ${name}`, { ...baseline, seconds: (performance.now() - start) / 1000 }, baseline, "× openssl"),
    );
  };
  await withSourceFile(file, async (source) => {
    const reader = await openE57(source, unattendedJob());
    await timed("sample 100,000 points", () => reader.sample({ points: 100_000, posed: true }));
    await timed("read all points for display", async () => {
      for (const scan of reader.scans.keys())
        for await (const batch of reader.points(scan, { posed: true })) void batch;
    });
  });
}

export const run: Suite = async (report, large) => {
  const scaled = await benchE57("scaled", points);
  againstDigest("40 M scaled-integer points", scaled, 1.5, report);
  againstDigest("40 M float points", await benchE57("float", points), 2.5, report);
  againstDigest("40 M spherical points", await benchE57("spherical", points), 2.5, report);
  await manyScans("40 M points", points, report);
  await variations(scaled, report);
  await reading("40 M points", scaled, report);
  if (!large) return;
  const huge = await benchE57("scaled", 10 * points);
  againstDigest("400 M scaled-integer points", huge, 1.5, report, 3);
  await manyScans("400 M points", 10 * points, report, 3);
  await reading("400 M points", huge, report);
};
