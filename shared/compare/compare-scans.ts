import { msg } from "../i18n/message";
import type { Job } from "../io/job";
import { compareGeometry } from "./compare-geometry";
import type { PropertyDifference, PropertyComparison } from "./comparison";
import {
  sameAsFloat,
  compareCounts,
  compareValues,
  compareItems,
  pairUp,
  sameDigits,
  slackMetres,
  withinTolerance,
  type Equality,
  type Pairing,
} from "./metrics";
import type { PropertyValue, PropertyValues, SignificantProperties } from "./properties";

/** Agreement in all of these facts, of which the first must be known. */
const agreeing =
  (...names: string[]) =>
  (item: PropertyValues): string | undefined =>
    item[names[0]] === undefined ? undefined : JSON.stringify(names.map((name) => item[name]));

// Converters rename, renumber and reorder, so no one fact can be trusted to pair two scans.
const scanKeys = [
  agreeing("validPointCount", "name", "guid"),
  agreeing("validPointCount", "name"),
  agreeing("name"),
  agreeing("validPointCount"),
  agreeing("guid"),
  () => "",
];
const imageKeys = [agreeing("content", "name"), agreeing("content"), agreeing("name"), agreeing("guid"), () => ""];

const title = (item: PropertyValues): string => String(item.name ?? item.guid ?? "?");

/** q and -q are the same rotation. */
const sameRotation: Equality = (a, b) =>
  sameAsFloat(a, b) ||
  (Array.isArray(b) &&
    sameAsFloat(
      a,
      b.map((value) => -value),
    ));

function comparePairedValues(
  pairings: Pairing<PropertyValues>[],
  name: string,
  label: string,
  names: Record<string, Equality>,
): PropertyComparison[] {
  const pairs = pairings.flatMap((pairing) => pairing.pairs);
  const facts = Object.entries(names).flatMap(([fact, equal]) =>
    pairs.map(([a, b]) => ({ subject: `${title(a)}, ${fact}`, a: a[fact], b: b[fact], equal })),
  );
  return compareValues(name, label, facts);
}

/** The lowest x, y and z, then the highest. An extent that only grew has lost nothing. */
function compareBounds(
  a: PropertyValue | undefined,
  b: PropertyValue | undefined,
  toleranceMetres: number,
): PropertyComparison[] {
  if (!Array.isArray(a) || !Array.isArray(b)) return [];
  const inwards = a.map((side, at) => (b[at] - side) * (at < 3 ? 1 : -1));
  const moved = inwards.filter((metres) => Math.abs(metres) > toleranceMetres + slackMetres);
  const change = (lost: boolean, text: string, metres: number): PropertyDifference[] =>
    metres > 0 ? [{ lost, text, values: { millimetres: Number((1000 * metres).toFixed(3)) } }] : [];
  const differences = [
    ...change(true, msg("Smaller by up to {millimetres} mm on one side."), Math.max(0, ...moved)),
    ...change(false, msg("Larger by up to {millimetres} mm on one side."), -Math.min(0, ...moved)),
  ];
  const sides = (box: number[]): number[] => [0, 1, 2].map((axis) => box[axis + 3] - box[axis]);
  const size = (box: number[]): string =>
    `${sides(box)
      .map((metres) => metres.toFixed(3))
      .join(" × ")} m`;
  const [shift, length] = [moved.map(Math.abs), sides(a).map(Math.abs)].map((all) =>
    all.reduce((sum, n) => sum + n, 0),
  );
  const similarity = shift === 0 ? 1 : length / (length + shift) || 0;
  return [{ name: "bounds", label: msg("Extent"), similarity, a: size(a), b: size(b), differences }];
}

/** The geometry comes first. */
export async function compareScanFiles(
  a: SignificantProperties,
  b: SignificantProperties,
  toleranceMetres: number,
  job: Job,
): Promise<PropertyComparison[]> {
  const near = withinTolerance(toleranceMetres);
  const [scans, images] = [pairUp(a.scans, b.scans, scanKeys), pairUp(a.images, b.images, imageKeys)];
  const both = [scans, images];
  const invalid = ({ file }: SignificantProperties): number => Number(file.pointCount) - Number(file.validPointCount);
  const repainted = images.pairs.filter(([first, second]) => first.content !== second.content);
  return [
    ...(await compareGeometry(a, b, toleranceMetres, job)),
    ...compareCounts("points", msg("Points"), a.file.validPointCount, b.file.validPointCount),
    ...compareCounts("invalidPoints", msg("Shots without a position"), invalid(a), invalid(b)),
    ...compareBounds(a.file.bounds, b.file.bounds, toleranceMetres),
    ...compareItems("scans", msg("Scans"), scans, title),
    ...compareItems(
      "images",
      msg("Images"),
      images,
      title,
      repainted.map(([image]) => title(image)),
    ),
    ...comparePairedValues([images], "projections", msg("Image projections"), {
      projection: sameAsFloat,
      camera: sameDigits,
    }),
    ...comparePairedValues(both, "poses", msg("Scanner and camera positions"), {
      position: near,
      rotation: sameRotation,
    }),
    ...compareValues("coordinateSystem", msg("Coordinate system"), [
      { subject: "", a: a.file.coordinateSystem, b: b.file.coordinateSystem },
    ]),
    ...comparePairedValues(both, "names", msg("Names and descriptions"), {
      name: sameAsFloat,
      description: sameAsFloat,
    }),
    ...comparePairedValues(both, "sensors", msg("Instruments"), { sensor: sameAsFloat }),
    ...comparePairedValues(both, "times", msg("Times of capture"), {
      acquisitionStart: sameAsFloat,
      acquisitionEnd: sameAsFloat,
    }),
    ...comparePairedValues([scans], "weather", msg("Weather"), {
      temperature: sameAsFloat,
      relativeHumidity: sameAsFloat,
      atmosphericPressure: sameAsFloat,
    }),
  ];
}
