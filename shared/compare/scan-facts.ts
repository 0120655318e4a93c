import type { Bounds } from "../cloud/geometry";
import type { E57Summary, FieldSummary, ImageSummary, Range, ScanSummary } from "../e57/summary";
import { knownValues, type PropertyValues } from "./properties";

/** Everything but the position, which the geometry covers however it is stored. */
export const isAttribute = ({ name }: FieldSummary): boolean => !/^(cartesian|spherical)[A-Z]\w*$/.test(name);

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
    ...attributeFacts(e57.scans),
  });
}

/** `attribute:NAME` counts the points that have it. `range:NAME` holds the ends of its scale and its finest step. */
function attributeFacts(scans: ScanSummary[]): PropertyValues {
  const counts = new Map<string, number>();
  const ranges = new Map<string, number[]>();
  for (const scan of scans) {
    for (const field of scan.fields.filter(isAttribute)) {
      counts.set(field.name, (counts.get(field.name) ?? 0) + scan.validPoints);
      const scale = scaleOf(scan, field);
      if (!scale) continue;
      const [min, max, step] = ranges.get(field.name) ?? [Infinity, -Infinity, Infinity];
      const ownStep = field.type === "Integer" ? 1 : Math.abs(field.scale ?? 0);
      ranges.set(field.name, [Math.min(min, scale.min), Math.max(max, scale.max), Math.min(step, ownStep)]);
    }
  }
  return knownValues({
    ...Object.fromEntries([...counts].map(([name, count]) => [`attribute:${name}`, count])),
    ...Object.fromEntries([...ranges].map(([name, range]) => [`range:${name}`, range])),
  });
}

function scaleOf({ declared }: ScanSummary, { name, type, minimum, maximum, measured }: FieldSummary): Range | null {
  const { red, green, blue } = declared.colorLimits ?? {};
  const limits = new Map(
    Object.entries({ intensity: declared.intensityLimits, colorRed: red, colorGreen: green, colorBlue: blue }),
  );
  const isBounded = limits.has(name) && !type.startsWith("Float") && minimum !== null && maximum !== null;
  return limits.get(name) ?? (isBounded ? { min: minimum, max: maximum } : measured);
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
    ...poseFacts(image),
  });
}
