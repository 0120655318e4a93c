import { msg, phrase, quantity, series, type Message, type MessageValue } from "../i18n";
import type { Job } from "../io";
import { compareGeometry } from "./compare-geometry";
import type { ComparedPart, PropertyComparison, PropertyDifference } from "./comparison";
import {
  compareCounts,
  compareItems,
  compareValues,
  pairUp,
  sameAsFloat,
  sameDigits,
  slackMetres,
  withinTolerance,
  type Equality,
  type Pairing,
} from "./metrics";
import type { PropertyValue, PropertyValues, SignificantProperties } from "./properties";

/** Agreement in all of these values, of which the first must be known. */
const agreeing =
  (...names: string[]) =>
  (item: PropertyValues): string | undefined =>
    item[names[0]] === undefined ? undefined : JSON.stringify(names.map((name) => item[name]));

// Converters rename, renumber and reorder, so no one value can be trusted to pair two scans.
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

/** What an example calls each value of a scan or image. The standard's own names stay as they are. */
const valueNames: Record<string, MessageValue> = {
  projection: phrase("projection"),
  camera: phrase("camera"),
  position: phrase("position"),
  rotation: phrase("rotation"),
  name: phrase("name"),
  description: phrase("description"),
  sensor: phrase("sensor"),
  temperature: phrase("temperature"),
  acquisitionStart: "acquisitionStart",
  acquisitionEnd: "acquisitionEnd",
  relativeHumidity: "relativeHumidity",
  atmosphericPressure: "atmosphericPressure",
};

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
  const values = Object.entries(names).flatMap(([key, equal]) =>
    pairs.map(([a, b]) => ({ subject: series([title(a), valueNames[key]], ", "), a: a[key], b: b[key], equal })),
  );
  return compareValues(name, label, values);
}

const axes = 3;

/** The lowest x, y and z, then the highest. An extent that only grew has lost nothing. */
function compareBounds(
  a: PropertyValue | undefined,
  b: PropertyValue | undefined,
  toleranceMetres: number,
): PropertyComparison[] {
  if (!Array.isArray(a) || !Array.isArray(b)) return [];
  const inwards = a.map((side, at) => (b[at] - side) * (at < axes ? 1 : -1));
  const moved = inwards.filter((metres) => Math.abs(metres) > toleranceMetres + slackMetres);
  const change = (lost: boolean, text: string, metres: number): PropertyDifference[] =>
    metres > 0 ? [{ lost, text, values: { millimetres: Number((1000 * metres).toFixed(3)) } }] : [];
  const differences = [
    ...change(true, msg("Smaller by up to {millimetres} mm on one side."), Math.max(0, ...moved)),
    ...change(false, msg("Larger by up to {millimetres} mm on one side."), -Math.min(0, ...moved)),
  ];
  const sides = (box: number[]): number[] => box.slice(axes).map((highest, axis) => highest - box[axis]);
  const size = (box: number[]): string =>
    `${sides(box)
      .map((metres) => metres.toFixed(3))
      .join(" × ")} m`;
  const sizeWording = (box: number[]): Message =>
    series(
      sides(box).map((metres) => quantity("length", metres)),
      " × ",
    );
  const total = (lengths: number[]): number => lengths.reduce((sum, metres) => sum + Math.abs(metres), 0);
  const [shift, length] = [total(moved), total(sides(a))];
  const similarity = shift === 0 ? 1 : length / (length + shift) || 0;
  const wording = { a: sizeWording(a), b: sizeWording(b) };
  return [{ name: "bounds", label: msg("Extent"), similarity, a: size(a), b: size(b), wording, differences }];
}

/** The images with other bytes, and those that no longer belong to the counterpart of their scan. */
function describeChangedImages(
  a: SignificantProperties,
  b: SignificantProperties,
  scans: Pairing<PropertyValues>,
  images: Pairing<PropertyValues>,
): MessageValue[] {
  const counterparts = new Map(scans.pairs);
  return images.pairs.flatMap(([first, second]): MessageValue[] => {
    if (first.content !== second.content) return [title(first)];
    const counterpart = counterparts.get(a.scans[Number(first.scanIndex)]);
    if (!counterpart || second.scanIndex === undefined || b.scans[Number(second.scanIndex)] === counterpart) return [];
    return [phrase("{image} no longer belongs to its scan", { image: title(first) })];
  });
}

/** What the original holds outside its points that is not compared. */
function omissions(a: SignificantProperties): Message[] {
  const sentences: Message[] = [];
  const unread = a.images.filter((image) => image.unread).map(title);
  if (unread.length > 0)
    sentences.push(phrase("These images were compared by their length alone: {names}.", { names: unread.join(", ") }));
  if (a.file.extensions) {
    const prefixes = String(a.file.extensions);
    sentences.push(
      phrase("Whatever these extensions add outside the points was not compared: {prefixes}.", { prefixes }),
    );
  }
  return sentences;
}

/** The geometry comes first. */
export async function compareScanFiles(
  a: SignificantProperties,
  b: SignificantProperties,
  toleranceMetres: number,
  job: Job,
): Promise<ComparedPart> {
  const near = withinTolerance(toleranceMetres);
  const [scans, images] = [pairUp(a.scans, b.scans, scanKeys), pairUp(a.images, b.images, imageKeys)];
  const both = [scans, images];
  const invalid = ({ file }: SignificantProperties): number => Number(file.pointCount) - Number(file.validPointCount);
  const changedImages = describeChangedImages(a, b, scans, images);
  const points = await compareGeometry(a, b, toleranceMetres, job);
  const properties = [
    ...points.properties,
    ...compareCounts("points", msg("Points"), a.file.validPointCount, b.file.validPointCount),
    ...compareCounts("invalidPoints", msg("Shots without a position"), invalid(a), invalid(b)),
    ...compareBounds(a.file.bounds, b.file.bounds, toleranceMetres),
    ...compareItems("scans", msg("Scans"), scans, title),
    ...compareItems("images", msg("Images"), images, title, changedImages),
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
  return { properties, notCompared: [...points.notCompared, ...omissions(a)] };
}
