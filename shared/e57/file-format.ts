import type { CloudView } from "../cloud";
import { approximateDoubt, formatDegrees } from "../geo";
import { msg, phrase, plural, type Message } from "../i18n";
import { distinctParts, type FileFormat, type Statement, type WorkStep } from "../inspection";
import { storedStepOf } from "./coordinate-step";
import { e57m } from "./e57m/e57m";
import { e57Findings } from "./findings";
import type { E57Summary } from "./summary";

export const e57Format: FileFormat<E57Summary, CloudView> = {
  label: "E57",
  revision: 2,
  findings: e57Findings,
  record: {
    root: e57m,
    standIns: () => ({ pointSize: 0 }),
    remedies: { e57scan: phrase("An empty one stands in, and scan_count is 0.") },
  },
  view: (summary) => ({
    kind: "cloud",
    edition: "E57",
    gist: gistOf(summary),
    software: summary.libraryVersion,
    statements: statementsOf(summary),
    steps: stepsOf(summary),
    authors: [],
    significantProperties: significantProperties(summary),
    scans: summary.scans.map((scan) => {
      const { name, points, validPoints, damaged } = scan;
      return { name, points, validPoints, damaged, stepMetres: storedStepOf(scan) };
    }),
    points: summary.points,
    validPoints: summary.validPoints,
    bounds: summary.posedBounds,
    referenceSystem: summary.coordinateMetadata,
    quality: summary.quality,
  }),
};

function gistOf({ scans, points, images }: E57Summary): Message[] {
  return [
    plural(scans.length, "{count} scan", "{count} scans"),
    plural(points, "{count} point", "{count} points"),
    ...(images.length > 0 ? [plural(images.length, "{count} image", "{count} images")] : []),
  ];
}

function statementsOf({ created, position, scans }: E57Summary): Statement[] {
  const located = { how: msg("The middle of the scans, in their reference system") };
  const inexact = position?.approximate && approximateDoubt;
  const firstScanned = scans.flatMap((scan) => scan.acquisitionStart ?? []).sort()[0];
  const doubt = msg("This is when scanning began; the file may be younger.");
  return [
    { subject: "object", element: "dateCreated", text: created, source: { where: "creationDateTime" } },
    { subject: "object", element: "dateCreated", text: firstScanned, source: { where: "acquisitionStart" }, doubt },
    {
      subject: "object",
      element: "unitCode",
      text: "MTR",
      source: { how: msg("An E57 file always measures in metres") },
    },
    {
      subject: "asset",
      element: "latitude",
      text: position && formatDegrees(position.latitude),
      source: located,
      doubt: inexact,
    },
    {
      subject: "asset",
      element: "longitude",
      text: position && formatDegrees(position.longitude),
      source: located,
      doubt: inexact,
    },
  ];
}

/** A file with neither a scanner nor a time of scanning may have been computed from a model, so it tells of no scanning. */
function stepsOf({ scans, libraryVersion, created }: E57Summary): WorkStep[] {
  const times = scans.flatMap((scan) => [scan.acquisitionStart ?? [], scan.acquisitionEnd ?? []].flat()).sort();
  const devices = scans.map(({ sensor: { vendor, model, serialNumber } }) =>
    distinctParts([vendor, model, serialNumber && `(${serialNumber})`], " "),
  );
  const device = distinctParts(devices, "; ");
  const steps: WorkStep[] = [];
  if (device || times.length > 0) {
    const versions = scans.map(({ sensor }) => sensor.softwareVersion);
    const period = { start: times[0] ?? null, end: times.at(-1) ?? null };
    steps.push({ kind: "scanning", where: "data3D", device, software: distinctParts(versions, "; "), period });
  }
  if (libraryVersion) {
    const period = { start: created, end: created };
    steps.push({ kind: "export", where: "e57LibraryVersion", method: "E57", software: libraryVersion, period });
  }
  return steps;
}

function significantProperties(summary: E57Summary): CloudView["significantProperties"] {
  const { scans, images, points, validPoints, posedBounds, coordinateMetadata } = summary;
  const corner = (coordinates?: readonly number[]): string | undefined =>
    coordinates?.map((metres) => Number(metres.toFixed(4))).join(" ");
  return {
    "number of scans": scans.length,
    "number of points": points,
    "number of valid points": validPoints,
    "number of images": images.length,
    "point attributes": [...new Set(scans.flatMap(({ fields }) => fields.map(({ name }) => name)))].join(", "),
    "minimum x y z in metres": corner(posedBounds?.min),
    "maximum x y z in metres": corner(posedBounds?.max),
    "coordinate reference system": coordinateMetadata,
  };
}
