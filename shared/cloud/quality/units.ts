import { median, quantile, sorted } from "../../geometry";
import type { ProbedScan } from "./probed-scan";
import type { LengthUnit } from "./quality";
import { deskShareOf, headroomOf, stationHeightOf } from "./storeys";

/** A unit other than the metre, and what speaks for it. */
export interface WrongUnit {
  unit: LengthUnit;
  /** The reference system names it. Otherwise the points suggest it. */
  declared: boolean;
  /** False where the points are plainly not in the unit that is declared, so that their figures stand. */
  affectsPoints: boolean;
}

/** What a scan measures, in its own unit, of things whose size in metres is known. */
interface Yardsticks {
  headroom: number | null;
  stationHeight: number | null;
  roughness: number | null;
  height: number;
  /** There are desks at the height that they have in feet, and none at that in metres. */
  desksInFeet: boolean;
}

const foot = 0.3048;

/** The sizes in metres that nearly all rooms, tripods and scanned walls keep within. */
const usual = {
  headroom: [2, 6],
  stationHeight: [0.3, 2.5],
  roughness: [0.0005, 0.03],
  height: [2, 60],
} as const;

export function wrongUnitOf(scans: ProbedScan[], declared: LengthUnit | null): WrongUnit | null {
  if (declared) {
    const affectsPoints = declared !== "degrees" || scans.every(looksLikeDegrees);
    return { unit: declared, declared: true, affectsPoints };
  }
  const votes = scans.map((scan) => (looksLikeDegrees(scan) ? "degrees" : unitBySize(yardsticksOf(scan))));
  const unit = votes.find((vote) => vote && votes.filter((other) => other === vote).length > votes.length / 2);
  return unit ? { unit, declared: false, affectsPoints: true } : null;
}

/** The span of the middle 98% of the points along each axis. */
export function spansOf({ probes }: ProbedScan): { low: number; high: number; length: number }[] {
  return [0, 1, 2].map((axis) => {
    const ascending = sorted(probes.map(({ point }) => point[axis]));
    const [low, high] = [quantile(ascending, 0.01), quantile(ascending, 0.99)];
    return { low, high, length: high - low };
  });
}

/** Longitude and latitude beside heights in metres make a needle of any site. */
function looksLikeDegrees(scan: ProbedScan): boolean {
  const [x, y, z] = spansOf(scan);
  const onEarth = [x, y].every(({ low, high, length }) => low >= -180 && high <= 360 && length > 0);
  return onEarth && Math.max(x.length, y.length) < z.length / 200;
}

function yardsticksOf(scan: ProbedScan): Yardsticks {
  const upright = scan.patches.filter(({ normal }) => Math.abs(normal[2]) < 0.3);
  const hasWalls = upright.length > scan.probes.length / 20;
  return {
    headroom: headroomOf(scan),
    stationHeight: stationHeightOf(scan),
    roughness: hasWalls ? median(upright.map(({ residual }) => residual)) : null,
    height: spansOf(scan)[2].length,
    desksInFeet: deskShareOf(scan, foot) > 0.01 + 3 * deskShareOf(scan, 1),
  };
}

function unitBySize(sizes: Yardsticks): LengthUnit | null {
  const fits = (yardstick: keyof typeof usual, metresPerUnit: number): boolean => {
    const metres = (sizes[yardstick] ?? NaN) * metresPerUnit;
    return metres >= usual[yardstick][0] && metres <= usual[yardstick][1];
  };
  // No building has a room of 200 m, a tripod of 30 m, or walls of 200 m that are flat to a decimetre.
  const tooLarge = (sizes.headroom ?? 0) > 150 || sizes.height > 200;
  const clues = [
    (factor: number) => fits("headroom", factor),
    (factor: number) => fits("stationHeight", factor) && fits("height", factor),
    (factor: number) => fits("roughness", factor) && fits("height", factor) && (sizes.roughness ?? 0) > 0.1,
  ];
  for (const clue of tooLarge ? clues : []) {
    if (clue(0.001)) return "millimetres";
    if (clue(0.01)) return "centimetres";
  }
  // A hall may well be 10 m high. It takes a tripod that no one could reach, or else desks as high, to doubt it.
  const tallRoom = fits("headroom", foot) && !fits("headroom", 1);
  if (sizes.stationHeight === null) return tallRoom && sizes.desksInFeet ? "feet" : null;
  return tallRoom && fits("stationHeight", foot) && !fits("stationHeight", 1) ? "feet" : null;
}
