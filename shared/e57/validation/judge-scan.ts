import { applyPose, type Bounds } from "../../cloud/geometry";
import type { E57Code } from "../findings";
import { cartesianNames, colourNames } from "../format";
import { counted, shorten, type Report } from "../report";
import type { FieldSummary, ScanSummary } from "../summary";
import type { ScanPlan } from "./scan-plan";
import type { Breach, Check, Tally } from "./tally";
import type { ValueRule } from "./value-rules";

/** From here on a single-precision step is a millimetre or more. */
const mapCoordinateMetres = 10_000;

const namedChecks: Record<Exclude<Check, number>, [E57Code, string]> = {
  box: ["e57-outside-bounds", "outside its cartesianBounds"],
  sector: ["e57-outside-bounds", "outside its sphericalBounds"],
  aimless: ["e57-aimless-point", "marked as direction only, but of length 0"],
  returns: ["e57-bad-returns", "whose returnIndex does not count from 0 up to its returnCount less 1"],
  ungrouped: ["e57-bad-line-groups", "in a row or column that has no line group"],
  groupBounds: ["e57-bad-line-groups", "outside the bounds of their line group"],
};

export function boundsFrom(n: number[]): Bounds | null {
  // Adding 0 turns -0 into 0.
  return n.every(Number.isFinite) ? { min: [n[0] + 0, n[1] + 0, n[2] + 0], max: [n[3] + 0, n[4] + 0, n[5] + 0] } : null;
}

/** Enters what was measured into the summary, and reports what is wrong with it. */
export function judgeScan(scan: ScanSummary, plan: ScanPlan, tally: Tally, report: Report): void {
  scan.pointsRead = tally.read;
  scan.validPoints = tally.valid;
  scan.pointsAtOrigin = tally.atOrigin;
  scan.bounds = boundsFrom(tally.bounds);
  scan.posedBounds = boundsFrom(scan.pose ? tally.posedBounds : tally.bounds);
  scan.fields.forEach((field, i) => {
    if (tally.lowest[i] <= tally.highest[i]) field.measured = { min: tally.lowest[i] + 0, max: tally.highest[i] + 0 };
  });

  const whole = tally.read === scan.points;
  if (judgeDeclaredBounds(scan, plan, whole, report)) tally.breaches.delete("box");
  const inOrder = [...tally.breaches].sort(([a], [b]) => (`${a}` < `${b}` ? -1 : 1));
  for (const [check, breach] of inOrder) {
    if (typeof check === "number") reportValues(plan.rules[check], plan, breach, report);
    else {
      const [code, words] = namedChecks[check];
      report.add(code, `has ${counted(breach.count, "point")} ${words}`, { count: breach.count, at: placeOf(breach) });
    }
  }
  judgeRisks(scan, whole, report);
}

function placeOf({ record }: Breach): string | undefined {
  return record === null ? undefined : `first at point ${record}`;
}

function reportValues({ code, field, limit }: ValueRule, plan: ScanPlan, breach: Breach, report: Report): void {
  const name = shorten(plan.fields[field].name);
  const values = `${counted(breach.count, "value")} of ${name}, such as ${breach.value},`;
  const predicate = limit
    ? `has ${values} outside what ${limit.source} allows (${limit.min ?? "any"} to ${limit.max ?? "any"})`
    : `has ${values} that are not finite and not flagged as invalid`;
  report.add(code, predicate, { count: breach.count, at: `${name}, ${placeOf(breach)}` });
}

/** Returns whether the declared box is explained by its being in the wrong frame. */
function judgeDeclaredBounds(scan: ScanSummary, plan: ScanPlan, whole: boolean, report: Report): boolean {
  const { bounds, posedBounds, pose } = scan;
  const declared = scan.declared.cartesianBounds;
  const { box, boxSlackMetres: slack } = plan;
  if (!declared || !bounds) return false;
  const matches = (other: Bounds, margin: number): boolean =>
    encloses(declared, other, margin) && encloses(other, declared, margin);
  if (matches(bounds, slack)) return false;
  const fitsOwnFrame = box && encloses(box, bounds, 0);
  if (pose && posedBounds) {
    // pye57 poses only the two extreme corners, which under a rotation is no enclosing box at all.
    const corners = [applyPose(pose, bounds.min), applyPose(pose, bounds.max)];
    const fitsPosed = fitsOwnFrame ? matches(posedBounds, 2 * slack) : encloses(declared, posedBounds, 2 * slack);
    if (fitsPosed || matches({ min: corners[0], max: corners[1] }, 2 * slack)) {
      report.add("e57-posed-bounds", "declares cartesianBounds that fit its points after the pose, not before it");
      return true;
    }
  }
  if (!box) report.add("e57-reversed-limits", "declares cartesianBounds with a minimum above its maximum");
  if (fitsOwnFrame && whole) report.add("e57-loose-bounds", "declares cartesianBounds wider than its valid points");
  return false;
}

function encloses(outer: Bounds, inner: Bounds, margin: number): boolean {
  return outer.min.every((low, axis) => low - margin <= inner.min[axis] && outer.max[axis] + margin >= inner.max[axis]);
}

function judgeRisks(scan: ScanSummary, whole: boolean, report: Report): void {
  const { points, pointsAtOrigin, bounds, fields } = scan;
  if (whole && points > 0 && scan.coordinates && scan.validPoints === 0) {
    report.add("e57-no-valid-points", `has ${counted(points, "point")}, but no valid one`);
  }
  if (pointsAtOrigin > 1) {
    report.add("e57-points-at-origin", `has ${pointsAtOrigin} valid points at exactly 0, 0, 0`, {
      count: pointsAtOrigin,
    });
  }
  if (whole && points > 1) judgeConstants(fields, report);
  if (bounds) judgePrecision(fields, bounds, report);
}

function judgeConstants(fields: FieldSummary[], report: Report): void {
  const constants = fields.filter(({ measured }) => measured && measured.min === measured.max);
  if (constants.length === 0) return;
  const valueOf = (wanted: string): number | undefined => constants.find(({ name }) => name === wanted)?.measured?.min;
  const [colour, intensity] = [colourNames.map(valueOf), valueOf("intensity")];
  if (!colour.includes(undefined))
    report.add("e57-constant-colour", `has the colour ${colour.join(", ")} at every point`);
  if (intensity !== undefined) report.add("e57-constant-intensity", `has the intensity ${intensity} at every point`);
}

function judgePrecision(fields: FieldSummary[], { min, max }: Bounds, report: Report): void {
  let reach = 0;
  for (const { name, type } of fields) {
    const axis = type === "Float32" ? cartesianNames.findIndex((coordinate) => coordinate === name) : -1;
    if (axis >= 0) reach = Math.max(reach, -min[axis], max[axis]);
  }
  if (reach < mapCoordinateMetres) return;
  const stepMillimetres = Math.round(2 ** (Math.floor(Math.log2(reach)) - 23) * 1000);
  const predicate = `holds coordinates up to ${Math.round(reach)} m as float32, in steps of ${stepMillimetres} mm`;
  report.add("e57-single-precision-map", predicate);
}
