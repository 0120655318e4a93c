import type { E57Summary, FieldSummary, ImageSummary, ScanSummary, ValueRange } from "../e57";
import type { Bounds } from "../geometry";
import { isChannel } from "./point-values";
import { knownValues, type PropertyValues } from "./properties";

/** Everything but the position, which the geometry covers however it is stored. */
export const isAttribute = ({ name }: FieldSummary): boolean => !/^(cartesian|spherical)[A-Z]\w*$/.test(name);

const widestScale = 2 ** 32;

const corners = (bounds: Bounds | null): number[] | null => bounds && [...bounds.min, ...bounds.max];
const joined = (parts: object): string => Object.values(parts).filter(Boolean).join(", ");

/** A file's guid, date and writer are new in every export, and so are not significant. */
export function e57FileFacts(e57: E57Summary): PropertyValues {
  return knownValues({
    pointCount: e57.points,
    validPointCount: e57.validPoints,
    scanCount: e57.scans.length,
    imageCount: e57.images.length,
    bounds: corners(e57.posedBounds),
    coordinateSystem: e57.coordinateMetadata?.trim(),
    // The extension for normals has nothing but point fields.
    extensions: Object.keys(e57.extensions)
      .filter((prefix) => prefix !== "" && prefix !== "nor")
      .join(", "),
    ...attributeFacts(e57.scans),
  });
}

/** `attribute:NAME` counts the points that have it. */
function attributeFacts(scans: ScanSummary[]): PropertyValues {
  const counts = new Map<string, number>();
  for (const { fields, validPoints } of scans) {
    for (const { name } of fields.filter(isAttribute)) counts.set(name, (counts.get(name) ?? 0) + validPoints);
  }
  return Object.fromEntries([...counts].map(([name, count]) => [`attribute:${name}`, count]));
}

/**
 * What a scan's values mean. `step:NAME` is the step of a field that has one. Of a colour or intensity, `limits:NAME`
 * holds the ends of its scale, or else `measured:NAME` its lowest and highest value.
 */
function scaleFacts(scan: ScanSummary): PropertyValues {
  const values: PropertyValues = {};
  for (const field of scan.fields.filter(isAttribute)) {
    const { name, type, scale, measured } = field;
    const step = type === "Integer" ? 1 : Math.abs(scale ?? 0);
    if (step > 0) values[`step:${name}`] = step;
    if (!isChannel(name)) continue;
    const limits = limitsOf(scan, field);
    if (limits) values[`limits:${name}`] = [limits.min, limits.max];
    else if (measured) values[`measured:${name}`] = [measured.min, measured.max];
  }
  return values;
}

/** The sensor's, or else the prototype's. Those of a Float are mostly just the largest numbers that it can hold. */
function limitsOf({ declared }: ScanSummary, { name, type, minimum, maximum }: FieldSummary): ValueRange | undefined {
  const { red, green, blue } = declared.colorLimits ?? {};
  const sensor = { intensity: declared.intensityLimits, colorRed: red, colorGreen: green, colorBlue: blue }[name];
  if (sensor && sensor.min < sensor.max) return sensor;
  if (minimum === null || maximum === null || minimum >= maximum) return undefined;
  return type.startsWith("Float") && maximum - minimum > widestScale ? undefined : { min: minimum, max: maximum };
}

function poseFacts({ pose }: ScanSummary | ImageSummary): PropertyValues {
  if (!pose) return {};
  const { w, x, y, z } = pose.rotation;
  // An identity pose says no more than none.
  if ([x, y, z, ...pose.translation].every((value) => value === 0)) return {};
  return knownValues({ position: pose.translation, rotation: [w, x, y, z] });
}

export function scanFacts(scan: ScanSummary): PropertyValues {
  return knownValues({
    guid: scan.guid,
    name: scan.name,
    description: scan.description,
    validPointCount: scan.validPoints,
    bounds: corners(scan.posedBounds),
    sensor: joined(scan.sensor),
    acquisitionStart: scan.acquisitionStart,
    acquisitionEnd: scan.acquisitionEnd,
    temperature: scan.temperature,
    relativeHumidity: scan.relativeHumidity,
    atmosphericPressure: scan.atmosphericPressure,
    ...poseFacts(scan),
    ...scaleFacts(scan),
  });
}

/** `digest` stands for the bytes of all its pictures and masks. */
export function imageFacts(image: ImageSummary, digest: string): PropertyValues {
  const parameters = image.representations.flatMap((r) =>
    [r.pixelWidth, r.pixelHeight, r.focalLength, r.principalPointX, r.principalPointY, r.radius].filter(
      (n) => n !== null,
    ),
  );
  return knownValues({
    guid: image.guid,
    name: image.name,
    description: image.description,
    content: digest,
    projection: image.representations.map(({ kind, width, height }) => `${kind} ${width} x ${height}`).join(", "),
    camera: parameters.length > 0 ? parameters : null,
    sensor: joined(image.sensor),
    acquisitionStart: image.acquired,
    scanIndex: image.scan ?? -1,
    ...poseFacts(image),
  });
}
