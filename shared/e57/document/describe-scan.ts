import { phrase, type Message } from "../../i18n";
import { cartesianNames, sphericalNames } from "../format";
import { scanSubject, shorten, type E57Log, type FilePart } from "../log";
import type { FieldSummary, ScanSummary, Sensor } from "../summary";
import { readDeclaredLimits } from "./declared-limits";
import { readPose } from "./pose";
import { fieldIndex, readVector, type Field, type RecordVector } from "./prototype";
import { readDateTime, readWeather } from "./readings";
import { isBlankText, oncePerElement, childString } from "./values";
import { child, type E57Element } from "./xml-tree";

export interface LineGroups {
  /** The index of the point field that names a point's line. */
  idField: number;
  vector: RecordVector;
}

export interface Scan extends FilePart {
  /** Nothing in it is measured yet. */
  summary: ScanSummary;
  points: RecordVector | null;
  lineGroups: LineGroups | null;
}

export function describeScan(element: E57Element, index: number, now: Date, parentLog: E57Log): Scan {
  const label = scanSubject(index, childString(element, "name"));
  const log = parentLog.about(label, { scan: index });
  const points = child(element, "points");
  const { recordCount, fields, vector } = readVector(points, log);
  const summary: ScanSummary = {
    guid: childString(element, "guid"),
    name: childString(element, "name"),
    description: childString(element, "description"),
    originalGuids:
      child(element, "originalGuids")?.children.flatMap(({ text }) => (isBlankText(text) ? [] : text)) ?? [],
    sensor: Object.assign(readSensor(element), {
      hardwareVersion: childString(element, "sensorHardwareVersion"),
      softwareVersion: childString(element, "sensorSoftwareVersion"),
      firmwareVersion: childString(element, "sensorFirmwareVersion"),
    }),
    temperature: readWeather(element, "temperature", log),
    relativeHumidity: readWeather(element, "relativeHumidity", log),
    atmosphericPressure: readWeather(element, "atmosphericPressure", log),
    acquisitionStart: readDateTime(element, "acquisitionStart", now, log),
    acquisitionEnd: readDateTime(element, "acquisitionEnd", now, log),
    pose: readPose(element, log),
    points: recordCount,
    pointsRead: 0,
    validPoints: 0,
    pointsAtOrigin: 0,
    coordinates: readCoordinates(child(points, "prototype"), log),
    bounds: null,
    posedBounds: null,
    declared: readDeclaredLimits(element, log),
    fields: fields.map(summariseField),
    bytes: null,
    damaged: false,
  };
  if (vector?.recordCount === 0) log.add("e57-empty-scan", phrase("{subject} has zero points."));
  const lineGroups = readLineGroups(child(child(element, "pointGroupingSchemes"), "groupingByLine"), fields, log);
  return { summary, label, log, points: vector, lineGroups, xmlSpan: [element.start, element.end], hasBadBytes: false };
}

export function readSensor(element: E57Element): Sensor {
  return {
    vendor: childString(element, "sensorVendor"),
    model: childString(element, "sensorModel"),
    serialNumber: childString(element, "sensorSerialNumber"),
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
  const isNumeric = (field: E57Element | undefined): boolean => !!field?.tag.hasValue && field.tag.type !== "String";
  return [cartesianNames, sphericalNames].map((names) => names.filter((name) => !isNumeric(child(prototype, name))));
});

function readCoordinates(prototype: E57Element | undefined, log: E57Log): ScanSummary["coordinates"] {
  const lacking = lackingCoordinates(prototype);
  if (!lacking) return null;
  const incomplete = lacking.find(({ length }) => length === 1 || length === 2);
  const [cartesian, spherical] = lacking;
  const coordinates = cartesian.length === 0 ? "cartesian" : spherical.length === 0 ? "spherical" : null;
  if (incomplete) log.add("e57-no-coordinates", incompleteCoordinates(incomplete));
  else if (!coordinates)
    log.add("e57-no-coordinates", phrase("{subject} has neither Cartesian nor spherical coordinates."));
  return coordinates;
}

function incompleteCoordinates([first, second]: string[]): Message {
  return second
    ? phrase("{subject} has incomplete coordinates: no {first} and no {second}.", { first, second })
    : phrase("{subject} has incomplete coordinates: no {first}.", { first });
}

function readLineGroups(grouping: E57Element | undefined, fields: Field[], log: E57Log): LineGroups | null {
  const idName = childString(grouping, "idElementName");
  const { vector } = readVector(child(grouping, "groups"), log);
  if (idName === null || !vector) return null;
  const idField = idName === "rowIndex" || idName === "columnIndex" ? fieldIndex(fields, idName) : -1;
  if (idField >= 0) return { idField, vector };
  log.add(
    "e57-bad-line-groups",
    phrase('{subject} is grouped by "{field}", which is no row or column index of its points.', {
      field: shorten(idName),
    }),
  );
  return null;
}
