import type { Bounds, Pose } from "../../geometry";
import { element, type XmlContent, type XmlNode } from "../../xml";
import { colourNames, standardFormatName, standardNamespace, dateToGps } from "../format";
import type { E57Draft, FieldDraft, ImageDraft, ScanDraft } from "./draft";
import type { WrittenVector } from "./write-vector";

export interface WrittenScan {
  points: WrittenVector;
  groups: WrittenVector | undefined;
  bounds: Bounds | null;
}

export function rootElement(draft: E57Draft, writer: string, scans: XmlNode[], images: XmlNode[]): XmlNode {
  const prefixes = Object.entries(draft.extensions ?? {}).map(([prefix, uri]) => [`xmlns:${prefix}`, uri]);
  return element(
    "e57Root",
    { type: "Structure", xmlns: standardNamespace, ...Object.fromEntries(prefixes) },
    string("formatName", standardFormatName),
    string("guid", draft.guid ?? numberedGuid(0, 0)),
    integer("versionMajor", 1),
    integer("versionMinor", 0),
    string("e57LibraryVersion", writer),
    string("coordinateMetadata", draft.coordinateMetadata),
    dateTime("creationDateTime", draft.created),
    vector("data3D", scans),
    vector("images2D", images),
  );
}

export function scanElement(scan: ScanDraft, index: number, { points, groups, bounds }: WrittenScan): XmlNode {
  const sensor = Object.entries(scan.sensor ?? {});
  const extents = [..."xyz"].map((axis, i) => [
    float(`${axis}Minimum`, bounds?.min[i]),
    float(`${axis}Maximum`, bounds?.max[i]),
  ]);
  return structure(
    "vectorChild",
    string("guid", scan.guid ?? numberedGuid(1, index)),
    string("name", scan.name),
    string("description", scan.description),
    sensor.map(([part, text]) => string(`sensor${part[0].toUpperCase()}${part.slice(1)}`, text)),
    float("temperature", scan.temperature),
    float("relativeHumidity", scan.relativeHumidity),
    float("atmosphericPressure", scan.atmosphericPressure),
    dateTime("acquisitionStart", scan.acquisitionStart),
    dateTime("acquisitionEnd", scan.acquisitionEnd),
    scan.pose && pose(scan.pose),
    bounds && structure("cartesianBounds", extents),
    indexBounds(scan.fields),
    sensorLimits("intensityLimits", ["intensity"], scan.fields),
    sensorLimits("colorLimits", colourNames, scan.fields),
    groups &&
      structure(
        "pointGroupingSchemes",
        structure(
          "groupingByLine",
          string("idElementName", scan.lineGroups?.idElementName),
          compressedVector("groups", groups),
        ),
      ),
    compressedVector("points", points),
  );
}

export function imageElement(image: ImageDraft, index: number, fileOffset: number, maskOffset: number): XmlNode {
  return structure(
    "vectorChild",
    string("guid", image.guid ?? numberedGuid(2, index)),
    string("name", image.name),
    string("description", image.description),
    string("associatedData3DGuid", image.scanGuid),
    dateTime("acquisitionDateTime", image.acquired),
    image.pose && pose(image.pose),
    structure(
      `${image.kind}Representation`,
      element(`${image.format}Image`, { type: "Blob", fileOffset, length: image.bytes.length }),
      image.mask && element("imageMask", { type: "Blob", fileOffset: maskOffset, length: image.mask.length }),
      integer("imageWidth", image.width),
      integer("imageHeight", image.height),
      Object.entries(image.parameters ?? {}).map(([name, value]) => float(name, value)),
    ),
  );
}

function numberedGuid(kind: number, index: number): string {
  return `{00000000-0000-4000-800${kind}-${String(index).padStart(12, "0")}}`;
}

function compressedVector(name: string, { fileOffset, recordCount, encoders }: WrittenVector): XmlNode {
  const fields = encoders.map(({ field }) => prototypeField(field));
  const attributes = { type: "CompressedVector", fileOffset, recordCount };
  return element(name, attributes, structure("prototype", fields), vector("codecs", []));
}

function prototypeField({ name, ...attributes }: FieldDraft): XmlNode {
  const type = attributes.type.replace(/\d+$/, "");
  const precision = attributes.type === "Float32" ? "single" : undefined;
  // Older versions of the reference library test this meaningless value against the limits.
  return element(name, { ...attributes, type, precision }, "minimum" in attributes && attributes.minimum);
}

function limitsOf(name: string, fields: FieldDraft[]): [number, number] | undefined {
  const field = fields.find((candidate) => candidate.name === name);
  if (!field || field.type === "String" || field.minimum === undefined || field.maximum === undefined) return;
  const { scale = 1, offset = 0 } = field.type === "ScaledInteger" ? field : {};
  return [field.minimum * scale + offset, field.maximum * scale + offset];
}

/** With all six children, because the reference validator stops without them. */
function indexBounds(fields: FieldDraft[]): XmlContent {
  const kinds = ["row", "column", "return"];
  const limits = kinds.map((kind) => limitsOf(`${kind}Index`, fields));
  const children = kinds.map((kind, i) => [
    integer(`${kind}Minimum`, limits[i]?.[0] ?? 0),
    integer(`${kind}Maximum`, limits[i]?.[1] ?? 0),
  ]);
  return limits.some(Boolean) && structure("indexBounds", children);
}

function sensorLimits(name: string, fieldNames: readonly string[], fields: FieldDraft[]): XmlContent {
  const children = fieldNames.flatMap((field) => {
    const limits = limitsOf(field, fields);
    const number = limits?.every(Number.isInteger) ? integer : float;
    return limits ? [number(`${field}Minimum`, limits[0]), number(`${field}Maximum`, limits[1])] : [];
  });
  return children.length === 2 * fieldNames.length && structure(name, children);
}

function pose({ rotation, translation }: Pose): XmlNode {
  const turn = (["w", "x", "y", "z"] as const).map((name) => float(name, rotation[name]));
  const shift = translation.map((value, i) => float("xyz"[i], value));
  return structure("pose", structure("rotation", turn), structure("translation", shift));
}

function dateTime(name: string, date: Date | undefined): XmlContent {
  return date && structure(name, float("dateTimeValue", dateToGps(date)), integer("isAtomicClockReferenced", 0));
}

function structure(name: string, ...children: XmlContent[]): XmlNode {
  return element(name, { type: "Structure" }, children);
}

function vector(name: string, children: XmlNode[]): XmlNode {
  return element(name, { type: "Vector", allowHeterogeneousChildren: 1 }, children);
}

function string(name: string, text: string | null | undefined): XmlContent {
  return typeof text === "string" && element(name, { type: "String" }, text);
}

function integer(name: string, value: number): XmlContent {
  return element(name, { type: "Integer" }, value);
}

function float(name: string, value: number | undefined): XmlContent {
  return value !== undefined && element(name, { type: "Float" }, value);
}
