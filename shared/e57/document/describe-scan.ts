import { cartesianNames, sphericalNames } from "../format";
import { quote, type Report } from "../report";
import type { FieldSummary, ScanSummary, Sensor } from "../summary";
import { readDeclaredLimits } from "./declared-limits";
import { readPose } from "./pose";
import { fieldIndex, readVector, type Field, type RecordVector } from "./prototype";
import { readDate, readWeather } from "./readings";
import { isBlank, oncePerElement, stringIn } from "./values";
import { child, type Element } from "./xml-tree";

export interface LineGroups {
  /** The index of the point field that names a point's line. */
  idField: number;
  vector: RecordVector;
}

export interface Scan {
  /** Nothing in it is measured yet. */
  summary: ScanSummary;
  report: Report;
  points: RecordVector | null;
  lineGroups: LineGroups | null;
  /** Where the XML describes it. */
  xmlSpan: [start: number, end: number];
}

export function describeScan(element: Element, now: Date, report: Report): Scan {
  const points = child(element, "points");
  const { recordCount, fields, vector } = readVector(points, report);
  const summary: ScanSummary = {
    guid: stringIn(element, "guid"),
    name: stringIn(element, "name"),
    description: stringIn(element, "description"),
    originalGuids: child(element, "originalGuids")?.children.flatMap(({ text }) => (isBlank(text) ? [] : text)) ?? [],
    sensor: Object.assign(readSensor(element), {
      hardwareVersion: stringIn(element, "sensorHardwareVersion"),
      softwareVersion: stringIn(element, "sensorSoftwareVersion"),
      firmwareVersion: stringIn(element, "sensorFirmwareVersion"),
    }),
    temperature: readWeather(element, "temperature", report),
    relativeHumidity: readWeather(element, "relativeHumidity", report),
    atmosphericPressure: readWeather(element, "atmosphericPressure", report),
    acquisitionStart: readDate(element, "acquisitionStart", now, report),
    acquisitionEnd: readDate(element, "acquisitionEnd", now, report),
    pose: readPose(element, report),
    points: recordCount,
    pointsRead: 0,
    validPoints: 0,
    pointsAtOrigin: 0,
    coordinates: readCoordinates(child(points, "prototype"), report),
    bounds: null,
    posedBounds: null,
    declared: readDeclaredLimits(element, report),
    fields: fields.map(summariseField),
    bytes: null,
    damaged: false,
  };
  if (vector?.recordCount === 0) report.add("e57-empty-scan", "has zero points");
  const lineGroups = readLineGroups(child(child(element, "pointGroupingSchemes"), "groupingByLine"), fields, report);
  return { summary, report, points: vector, lineGroups, xmlSpan: [element.start, element.end] };
}

export function readSensor(element: Element): Sensor {
  return {
    vendor: stringIn(element, "sensorVendor"),
    model: stringIn(element, "sensorModel"),
    serialNumber: stringIn(element, "sensorSerialNumber"),
  };
}

function summariseField({ name, type, bits, minimum, maximum, scale, offset }: Field): FieldSummary {
  const scaled = type === "ScaledInteger";
  return {
    name,
    type,
    bits: type === "String" ? null : bits,
    minimum,
    maximum,
    scale: scaled ? scale : null,
    offset: scaled ? offset : null,
    measured: null,
  };
}

/** The names that each triple of coordinates lacks. */
const lackingCoordinates = oncePerElement((prototype) => {
  const isNumeric = (field: Element | undefined): boolean => !!field?.tag.hasValue && field.tag.type !== "String";
  return [cartesianNames, sphericalNames].map((names) => names.filter((name) => !isNumeric(child(prototype, name))));
});

function readCoordinates(prototype: Element | undefined, report: Report): ScanSummary["coordinates"] {
  const lacking = lackingCoordinates(prototype);
  if (!lacking) return null;
  const incomplete = lacking.find(({ length }) => length === 1 || length === 2);
  const coordinates = lacking[0].length === 0 ? "cartesian" : lacking[1].length === 0 ? "spherical" : null;
  if (incomplete) report.add("e57-no-coordinates", `has incomplete coordinates: no ${incomplete.join(" and no ")}`);
  else if (!coordinates) report.add("e57-no-coordinates", "has neither Cartesian nor spherical coordinates");
  return coordinates;
}

function readLineGroups(grouping: Element | undefined, fields: Field[], report: Report): LineGroups | null {
  const idName = stringIn(grouping, "idElementName");
  const { vector } = readVector(child(grouping, "groups"), report);
  if (idName === null || !vector) return null;
  const idField = idName === "rowIndex" || idName === "columnIndex" ? fieldIndex(fields, idName) : -1;
  if (idField >= 0) return { idField, vector };
  report.add("e57-bad-line-groups", `is grouped by ${quote(idName)}, which is no row or column index of its points`);
  return null;
}
