import { msg } from "../i18n/message";
import { Failure } from "../io/failure";
import type { Job } from "../io/job";
import type { PropertyDifference, PropertyComparison } from "./comparison";
import { matchPoints, type PointMatch, type ValueTest } from "./match-points";
import { valuesWithPrefix, type PropertyValue, type PointSample, type SignificantProperties } from "./properties";

/** The fields that people know as one thing. The last takes all others. */
const attributeGroups: [name: string, label: string, fields: RegExp][] = [
  ["colour", msg("Colour"), /^(color(Red|Green|Blue)|isColorInvalid)$/],
  ["intensity", msg("Intensity"), /^(intensity|isIntensityInvalid)$/],
  ["grid", msg("Rows, columns and returns"), /^((row|column|return)Index|returnCount)$/],
  ["timeStamps", msg("Times of the points"), /^(timeStamp|isTimeStampInvalid)$/],
  ["normals", msg("Normals"), /normal/i],
  ["otherAttributes", msg("Other point attributes"), /^/],
];

/** A value is kept if it is the same, or for a colour or intensity the same on a scale with other ends. */
function valueTest(name: string, rangeA: PropertyValue | undefined, rangeB: PropertyValue | undefined): ValueTest {
  const [minA, maxA, step] = Array.isArray(rangeA) ? rangeA : [0, 0, 0];
  const [minB, maxB] = Array.isArray(rangeB) ? rangeB : [0, 0];
  const allowed = step > 0 ? step / 2 : 1e-6 * (maxA - minA);
  const stretch = /^(intensity|color(Red|Green|Blue))$/.test(name) ? (maxA - minA) / (maxB - minB) : NaN;
  return (a, b) => a === b || Math.abs(a - b) <= allowed || Math.abs(a - minA - (b - minB) * stretch) <= allowed;
}

/** The samples that both have, those that suit the tolerance first. A cell shows distances up to a quarter of itself. */
function samplePairs(
  a: PointSample[],
  b: PointSample[],
  toleranceMetres: number,
): [PointSample, PointSample, number][] {
  const pairs = a.flatMap((first) =>
    b
      .filter((second) => second.cellMetres === first.cellMetres)
      .map((second): [PointSample, PointSample, number] => {
        return [
          first,
          second,
          second.threshold < 1 ? Math.min(toleranceMetres, first.cellMetres / 4) : toleranceMetres,
        ];
      }),
  );
  return pairs.sort((p, q) => q[2] - p[2]);
}

/** The share of the first file's points that the second still has, then the same for each attribute. */
export async function compareGeometry(
  a: SignificantProperties,
  b: SignificantProperties,
  toleranceMetres: number,
  job: Job,
): Promise<PropertyComparison[]> {
  if (!a.file.validPointCount) return [];
  const names = [...valuesWithPrefix(a.file, "attribute").keys()];
  const tests = new Map(names.map((name) => [name, valueTest(name, a.file[`range:${name}`], b.file[`range:${name}`])]));
  for (const [first, second, reach] of samplePairs(a.samples, b.samples, toleranceMetres)) {
    const match = await matchPoints(first, second, reach, tests, job);
    if (match.tested > 0) return [geometry(match, reach), ...attributes(a, b, match)];
  }
  const message = `${a.fileName} and ${b.fileName} are too dense to be sampled at a tolerance of ${toleranceMetres} m.`;
  throw new Failure("limit", message, "Use a smaller tolerance, and compare the E57 files rather than their XCDL.");
}

function geometry({ tested, found }: PointMatch, reachMetres: number): PropertyComparison {
  const moved: PropertyDifference = {
    lost: true,
    text: msg("{count} of {total} points checked have no counterpart within {millimetres} mm."),
    values: { count: tested - found, total: tested, millimetres: Number((1000 * reachMetres).toPrecision(6)) },
  };
  const differences = found < tested ? [moved] : [];
  return { name: "geometry", label: msg("Geometry"), similarity: found / tested, a: null, b: null, differences };
}

function attributes(a: SignificantProperties, b: SignificantProperties, match: PointMatch): PropertyComparison[] {
  const [inA, inB] = [valuesWithPrefix(a.file, "attribute"), valuesWithPrefix(b.file, "attribute")];
  const fields = [...new Set([...inA.keys(), ...inB.keys()])];
  return attributeGroups.flatMap((group) => {
    const own = fields.filter((field) => attributeGroups.find(([, , pattern]) => pattern.test(field)) === group);
    if (own.length === 0) return [];
    const [removed, added] = [own.filter((field) => !inB.has(field)), own.filter((field) => !inA.has(field))];
    const tallies = own.flatMap((field) => match.attributes.get(field) ?? []).filter(({ tested }) => tested > 0);
    const worst = tallies.sort((p, q) => p.kept / p.tested - q.kept / q.tested)[0] ?? { kept: 1, tested: 1 };
    const differences: PropertyDifference[] = [];
    if (removed.length > 0)
      differences.push({ lost: true, text: msg("Lost from all points."), examples: [removed.join(", ")] });
    if (worst.kept < worst.tested) {
      const values = { count: worst.tested - worst.kept, total: worst.tested };
      differences.push({ lost: true, text: msg("Lost or changed in {count} of {total} points checked."), values });
    }
    if (added.length > 0) differences.push({ lost: false, text: msg("Added."), examples: [added.join(", ")] });
    const similarity = (1 - (removed.length + added.length) / own.length) * (worst.kept / worst.tested);
    const list = (side: Map<string, PropertyValue>): string | null =>
      own.filter((field) => side.has(field)).join(", ") || null;
    return { name: group[0], label: group[1], similarity, a: list(inA), b: list(inB), differences };
  });
}
