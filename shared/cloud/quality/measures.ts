import { binCounts, quantile, rounded, roundStep, sorted, spreadChoice } from "../../geometry";
import { noiseResiduals } from "./noise";
import type { ProbedScan } from "./probed-scan";
import type { Histogram, LengthSpread, ScanQuality, SurfaceShares } from "./quality";
import { settingOf } from "./setting";
import { sharesOn, surfacesOf } from "./surfaces";

const histogramBins = 20;
/** Bounds the time that the planes of a tiled cloud take. */
const mostTilePatches = 4_000;

/** What was measured in one scan by itself. */
export interface Measured {
  scan: ProbedScan;
  spacings: number[];
  residuals: number[];
  shares: SurfaceShares;
  setting: ScanQuality["setting"];
}

export function measureScans(all: ProbedScan[]): Measured[] {
  const scans = all.filter(({ outline }) => !outline);
  // A tile may have a ceiling and none of the floor under it, so tiles are read as the one cloud that they are.
  const tilePatches = spreadChoice(
    scans.flatMap(({ tile, patches }) => (tile ? patches : [])),
    mostTilePatches,
  );
  const tileSurfaces = surfacesOf(tilePatches, null);
  return scans.map((scan) => {
    const station = scan.view?.station ?? null;
    const setting = settingOf(scan, scan.tile ? tilePatches : scan.patches);
    const surfaces = scan.tile ? tileSurfaces : surfacesOf(scan.patches, station);
    const groundBelow = station && setting === "exterior" ? station[2] : -Infinity;
    return {
      scan,
      spacings: scan.probes.map(({ spacingMetres }) => spacingMetres),
      residuals: noiseResiduals(scan),
      shares: sharesOn(surfaces, scan.probes, groundBelow),
      setting,
    };
  });
}

/** The values of all scans, thinned so that each scan weighs as much as it has points. */
export function pooled(measured: Measured[], valuesOf: (scan: Measured) => number[]): number[] {
  const useful = measured.filter((each) => valuesOf(each).length > 0);
  const valuesPerPoint = useful.reduce(
    (least, each) => Math.min(least, valuesOf(each).length / each.scan.validPoints),
    1,
  );
  return useful.flatMap((each) => spreadChoice(valuesOf(each), Math.ceil(each.scan.validPoints * valuesPerPoint)));
}

export function histogramOf(ascending: Float64Array, reachMetres: number): Histogram {
  const binMetres = roundStep(Math.max(1e-5, reachMetres / (histogramBins - 1)));
  return { binMetres, counts: binCounts(ascending, binMetres, histogramBins) };
}

export function spreadOf(values: number[]): LengthSpread | null {
  if (values.length === 0) return null;
  const ascending = sorted(values);
  const [p10Metres, medianMetres, p90Metres] = [0.1, 0.5, 0.9].map((share) => rounded(quantile(ascending, share)));
  return { medianMetres, p10Metres, p90Metres, histogram: histogramOf(ascending, quantile(ascending, 0.95)) };
}

export function sharesOf(measured: Measured[]): SurfaceShares | null {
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
