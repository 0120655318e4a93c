import { applyPose, type Bounds } from "../../geometry";
import { phrase, plural, series, type Message } from "../../i18n";
import type { E57Code } from "../findings";
import { cartesianNames, colourNames } from "../format";
import { shorten, type E57Log } from "../log";
import type { FieldSummary, ScanSummary } from "../summary";
import type { ScanPlan } from "./scan-plan";
import { measuredBounds, type Violation, type ValueCheck, type ScanStatistics } from "./scan-statistics";
import type { ValueRule } from "./value-rules";

/** From here on a single-precision step is a millimetre or more. */
const mapCoordinateMetres = 10_000;

const namedChecks: Record<Exclude<ValueCheck, number>, { code: E57Code; wording(count: number): Message }> = {
  box: {
    code: "e57-outside-bounds",
    wording: (count) =>
      plural(
        count,
        "{subject} has {count} point outside its cartesianBounds.",
        "{subject} has {count} points outside its cartesianBounds.",
      ),
  },
  sector: {
    code: "e57-outside-bounds",
    wording: (count) =>
      plural(
        count,
        "{subject} has {count} point outside its sphericalBounds.",
        "{subject} has {count} points outside its sphericalBounds.",
      ),
  },
  zeroDirection: {
    code: "e57-aimless-point",
    wording: (count) =>
      plural(
        count,
        "{subject} has {count} point marked as direction only, but of length 0.",
        "{subject} has {count} points marked as direction only, but of length 0.",
      ),
  },
  returns: {
    code: "e57-bad-returns",
    wording: (count) =>
      plural(
        count,
        "{subject} has {count} point whose returnIndex does not count from 0 up to its returnCount less 1.",
        "{subject} has {count} points whose returnIndex does not count from 0 up to its returnCount less 1.",
      ),
  },
  ungrouped: {
    code: "e57-bad-line-groups",
    wording: (count) =>
      plural(
        count,
        "{subject} has {count} point in a row or column that has no line group.",
        "{subject} has {count} points in a row or column that has no line group.",
      ),
  },
  groupBounds: {
    code: "e57-bad-line-groups",
    wording: (count) =>
      plural(
        count,
        "{subject} has {count} point outside the bounds of their line group.",
        "{subject} has {count} points outside the bounds of their line group.",
      ),
  },
};

/** Enters what was measured into the summary, and reports what is wrong with it. */
export function judgeScan(scan: ScanSummary, plan: ScanPlan, statistics: ScanStatistics, log: E57Log): void {
  scan.pointsRead = statistics.read;
  scan.validPoints = statistics.valid;
  scan.pointsAtOrigin = statistics.atOrigin;
  scan.bounds = measuredBounds(statistics.bounds);
  scan.posedBounds = measuredBounds(scan.pose ? statistics.posedBounds : statistics.bounds);
  scan.fields.forEach((field, i) => {
    if (statistics.lowest[i] <= statistics.highest[i])
      field.measured = { min: statistics.lowest[i] + 0, max: statistics.highest[i] + 0 };
  });

  const whole = statistics.read === scan.points;
  if (judgeDeclaredBounds(scan, plan, whole, log)) statistics.violations.delete("box");
  const inOrder = [...statistics.violations].sort(([a], [b]) => (`${a}` < `${b}` ? -1 : 1));
  for (const [check, violation] of inOrder) {
    if (typeof check === "number") reportValues(plan.rules[check], plan, violation, log);
    else {
      const { code, wording } = namedChecks[check];
      log.add(code, wording(violation.count), { count: violation.count, where: placeOf(violation) });
    }
  }
  judgeRisks(scan, whole, log);
}

function placeOf({ record }: Violation): Message | undefined {
  return record === null ? undefined : phrase("first at point {record}", { record });
}

function reportValues({ code, field, limit }: ValueRule, plan: ScanPlan, violation: Violation, log: E57Log): void {
  const name = shorten(plan.fields[field].name);
  const { count } = violation;
  const values = { name, value: violation.value ?? NaN };
  const any = phrase("any");
  const wording = limit
    ? plural(
        count,
        "{subject} has {count} value of {name}, such as {value}, outside what {source} allows ({min} to {max}).",
        "{subject} has {count} values of {name}, such as {value}, outside what {source} allows ({min} to {max}).",
        { ...values, source: limit.source, min: limit.min ?? any, max: limit.max ?? any },
      )
    : plural(
        count,
        "{subject} has {count} value of {name}, such as {value}, that are not finite and not flagged as invalid.",
        "{subject} has {count} values of {name}, such as {value}, that are not finite and not flagged as invalid.",
        values,
      );
  const place = placeOf(violation);
  log.add(code, wording, { count, where: place ? series([name, place], ", ") : name });
}

/** Returns whether the declared box is explained by its being in the wrong frame. */
function judgeDeclaredBounds(scan: ScanSummary, plan: ScanPlan, whole: boolean, log: E57Log): boolean {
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
      log.add(
        "e57-posed-bounds",
        phrase("{subject} declares cartesianBounds that fit its points after the pose, not before it."),
      );
      return true;
    }
  }
  if (!box)
    log.add("e57-reversed-limits", phrase("{subject} declares cartesianBounds with a minimum above its maximum."));
  if (fitsOwnFrame && whole)
    log.add("e57-loose-bounds", phrase("{subject} declares cartesianBounds wider than its valid points."));
  return false;
}

function encloses(outer: Bounds, inner: Bounds, margin: number): boolean {
  return outer.min.every((low, axis) => low - margin <= inner.min[axis] && outer.max[axis] + margin >= inner.max[axis]);
}

function judgeRisks(scan: ScanSummary, whole: boolean, log: E57Log): void {
  const { points, pointsAtOrigin, bounds, fields } = scan;
  if (whole && points > 0 && scan.coordinates && scan.validPoints === 0) {
    log.add(
      "e57-no-valid-points",
      plural(
        points,
        "{subject} has {count} point, but no valid one.",
        "{subject} has {count} points, but no valid one.",
      ),
    );
  }
  if (pointsAtOrigin > 1) {
    log.add(
      "e57-points-at-origin",
      phrase("{subject} has {points} valid points at exactly 0, 0, 0.", { points: pointsAtOrigin }),
      {
        count: pointsAtOrigin,
      },
    );
  }
  if (whole && points > 1) judgeConstants(fields, log);
  if (bounds) judgePrecision(fields, bounds, log);
}

function judgeConstants(fields: FieldSummary[], log: E57Log): void {
  const constants = fields.filter(({ measured }) => measured && measured.min === measured.max);
  if (constants.length === 0) return;
  const valueOf = (wanted: string): number | undefined => constants.find(({ name }) => name === wanted)?.measured?.min;
  const [red, green, blue] = colourNames.map(valueOf);
  const intensity = valueOf("intensity");
  if (red !== undefined && green !== undefined && blue !== undefined) {
    log.add(
      "e57-constant-colour",
      phrase("{subject} has the colour {red}, {green}, {blue} at every point.", { red, green, blue }),
    );
  }
  if (intensity !== undefined)
    log.add("e57-constant-intensity", phrase("{subject} has the intensity {intensity} at every point.", { intensity }));
}

function judgePrecision(fields: FieldSummary[], { min, max }: Bounds, log: E57Log): void {
  let reach = 0;
  for (const { name, type } of fields) {
    const axis = type === "Float32" ? cartesianNames.findIndex((coordinate) => coordinate === name) : -1;
    if (axis >= 0) reach = Math.max(reach, -min[axis], max[axis]);
  }
  if (reach < mapCoordinateMetres) return;
  const stepMillimetres = Math.round(2 ** (Math.floor(Math.log2(reach)) - 23) * 1000);
  const wording = phrase("{subject} holds coordinates up to {reach} m as float32, in steps of {stepMillimetres} mm.", {
    reach: Math.round(reach),
    stepMillimetres,
  });
  log.add("e57-single-precision-map", wording);
}
