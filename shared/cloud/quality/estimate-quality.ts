import type { Finding } from "../../inspection/finding";
import { binCounts, median, quantile, rounded, roundStep, sorted, spreadChoice } from "../spatial/statistics";
import { findingsOf } from "./findings";
import { findOverlaps, groupsOf } from "./overlap";
import { noiseResiduals, probeScan, type ProbedScan } from "./probed-scan";
import type {
  Histogram,
  LengthSpread,
  Quality,
  RegistrationQuality,
  ScanPair,
  ScanQuality,
  SurfaceShares,
} from "./quality";
import { compareScans } from "./registration";
import { isOutline, type ScanSample } from "./scan-sample";
import { classifySurfaces } from "./surfaces";

const probes = { inAll: 8_000, mostPerScan: 3_000, fewestPerScan: 200 } as const;
const fewestResiduals = 5;
const histogramBins = 20;
const worstPairsKept = 10;

/** What was measured in one scan by itself. */
interface Measured {
  scan: ProbedScan;
  spacings: number[];
  residuals: number[];
  shares: SurfaceShares;
  setting: ScanQuality["setting"];
}

/** Takes one sample for each scan of a file, in the file's order. */
export function estimateQuality(samples: ScanSample[]): { quality: Quality; findings: Finding[] } {
  const scans = probeAll(samples);
  const measured = scans.filter(({ outline }) => !outline).map(measure);
  const overlaps = findOverlaps(scans);
  const groups = groupsOf(scans, overlaps).map((group) => group.map(({ index }) => index));
  const pairs = compareScans(overlaps, measured.length).sort((a, b) => b.errorMetres - a.errorMetres);
  const names = samples.map(({ name }) => name);
  const detached = groups.slice(1).map((group) => ({ scans: group, names: group.map((scan) => names[scan]) }));
  const settings = measured.flatMap(({ setting }) => setting ?? []);
  const exterior = settings.filter((setting) => setting === "exterior");
  const quality: Quality = {
    basis: "estimate",
    sampledPoints: samples.reduce((sum, { xyz }) => sum + xyz.length / 3, 0),
    scansMeasured: measured.length,
    spacing: spreadOf(pooled(measured, ({ spacings }) => spacings)),
    noise: spreadOf(pooled(measured, ({ residuals }) => residuals)),
    registration: registrationOf(pairs),
    overlap: scans.length === 0 ? null : { groups: groups.length, detached },
    surfaces: sharesOf(measured),
    exteriorShare: settings.length === 0 ? null : rounded(exterior.length / settings.length),
    scans: byScan(samples.length, measured, pairs, groups),
  };
  return { quality, findings: findingsOf(quality, pairs, names) };
}

function probeAll(samples: ScanSample[]): ProbedScan[] {
  const count = Math.min(
    probes.mostPerScan,
    Math.max(probes.fewestPerScan, Math.floor(probes.inAll / samples.filter((sample) => !isOutline(sample)).length)),
  );
  // A position that several scans share, or the only scan has, may be a mere offset of the coordinates.
  const positions = samples.map(({ pose }) => String(pose?.translation ?? [0, 0, 0]));
  const users = new Map<string, number>();
  for (const position of positions) users.set(position, (users.get(position) ?? 0) + 1);
  return samples.flatMap(
    (sample, i) => probeScan(sample, i, count, users.size > 1 && users.get(positions[i]) === 1) ?? [],
  );
}

function measure(scan: ProbedScan): Measured {
  const residuals = noiseResiduals(scan);
  return {
    scan,
    spacings: scan.probes.map(({ spacingMetres }) => spacingMetres),
    residuals: residuals.length < fewestResiduals ? [] : residuals,
    ...classifySurfaces(scan),
  };
}

/** The values of all scans, thinned so that each scan weighs as much as it has points. */
function pooled(measured: Measured[], valuesOf: (scan: Measured) => number[]): number[] {
  const useful = measured.filter((each) => valuesOf(each).length > 0);
  const valuesPerPoint = useful.reduce(
    (least, each) => Math.min(least, valuesOf(each).length / each.scan.validPoints),
    1,
  );
  return useful.flatMap((each) => spreadChoice(valuesOf(each), Math.ceil(each.scan.validPoints * valuesPerPoint)));
}

function histogramOf(ascending: Float64Array, reachMetres: number): Histogram {
  const binMetres = roundStep(Math.max(1e-5, reachMetres / (histogramBins - 1)));
  return { binMetres, counts: binCounts(ascending, binMetres, histogramBins) };
}

function spreadOf(values: number[]): LengthSpread | null {
  if (values.length === 0) return null;
  const ascending = sorted(values);
  const [p10Metres, medianMetres, p90Metres] = [0.1, 0.5, 0.9].map((share) => rounded(quantile(ascending, share)));
  return { medianMetres, p10Metres, p90Metres, histogram: histogramOf(ascending, quantile(ascending, 0.95)) };
}

function registrationOf(worstFirst: ScanPair[]): RegistrationQuality | null {
  if (worstFirst.length === 0) return null;
  const errors = sorted(worstFirst.map(({ errorMetres }) => errorMetres));
  const worstMetres = worstFirst[0].errorMetres;
  return {
    pairsCompared: worstFirst.length,
    medianMetres: quantile(errors, 0.5),
    worstMetres,
    histogram: histogramOf(errors, worstMetres),
    worstPairs: worstFirst.slice(0, worstPairsKept),
  };
}

function sharesOf(measured: Measured[]): SurfaceShares | null {
  if (measured.length === 0) return null;
  const points = measured.reduce((sum, { scan }) => sum + scan.validPoints, 0);
  const share = (part: keyof SurfaceShares): number =>
    rounded(measured.reduce((sum, { scan, shares }) => sum + shares[part] * scan.validPoints, 0) / points);
  return {
    floorShare: share("floorShare"),
    wallShare: share("wallShare"),
    ceilingShare: share("ceilingShare"),
    clutterShare: share("clutterShare"),
  };
}

function byScan(count: number, measured: Measured[], pairs: ScanPair[], groups: number[][]): ScanQuality[] {
  const middle = (values: number[] = []): number | null => (values.length === 0 ? null : rounded(median(values)));
  const own = new Map(measured.map((each) => [each.scan.index, each]));
  const groupOf = new Map(groups.flatMap((group, number) => group.map((scan) => [scan, number])));
  const errors = Array.from({ length: count }, (): number[] => []);
  for (const { scans, errorMetres } of pairs) for (const scan of scans) errors[scan].push(errorMetres);
  return errors.map((scanErrors, scan) => ({
    scan,
    spacingMetres: middle(own.get(scan)?.spacings),
    noiseMetres: middle(own.get(scan)?.residuals),
    registrationMetres: middle(scanErrors),
    setting: own.get(scan)?.setting ?? null,
    group: groupOf.get(scan) ?? null,
  }));
}
