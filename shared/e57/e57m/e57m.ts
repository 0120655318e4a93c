import { group, itself, leaf, type RecordRow } from "../../xml";
import type { E57Summary, ImageSummary, ScanSummary } from "../summary";
import { image } from "./image";
import { repeats, required } from "./parts";
import { scan } from "./scan";

function scanSize({ declared: { indexBounds: grid }, points }: ScanSummary, index: number): string {
  const extent = (unit: string, min?: number | null, max?: number | null): string[] =>
    typeof min === "number" && typeof max === "number" ? [`${max - min + 1} ${unit}`] : [];
  const rows = extent("rows", grid?.rowMinimum, grid?.rowMaximum);
  const columns = extent("columns", grid?.columnMinimum, grid?.columnMaximum);
  return `${index}: ${[...rows, ...columns, `${points} points`].join(", ")}`;
}

function imageSize({ representations: [first] }: ImageSummary, index: number): string {
  if (!first) return `${index}: no picture`;
  const { kind, format, width, height, bytes, maskBytes } = first;
  const facts = [
    kind,
    format,
    width && height && `${width} x ${height}`,
    bytes && `${bytes} bytes`,
    maskBytes && "mask",
  ];
  return `${index}: ${facts.filter(Boolean).join(", ")}`;
}

const root: RecordRow<E57Summary>[] = [
  leaf("guid", "string", (e57) => e57.guid, { required }),
  leaf("version", "string", (e57) => e57.version, { required, help: "Of the E57 format." }),
  leaf("creation_datetime", "dateTime", (e57) => e57.created),
  leaf("coordinate_metadata", "string", (e57) => e57.coordinateMetadata, { help: "The reference system, as written." }),
  leaf("scan_count", "integer", (e57) => e57.scans.length, { required }),
  leaf("image_count", "integer", (e57) => e57.images.length),
  leaf("scan_size", "string", (e57) => e57.scans.map(scanSize).join("; "), { help: "For each scan, by index." }),
  leaf("image_size", "string", (e57) => e57.images.map(imageSize).join("; "), { help: "For each image, by index." }),
];

/** DURAARK's e57m 1.2, with its own spellings. */
export const e57m: RecordRow<E57Summary> = group("e57m", itself<E57Summary>, [
  group("E57root", itself, root, { required }),
  group("e57scan", (e57) => e57.scans, scan, { required, repeats }),
  group("e57image", (e57) => e57.images, image, { repeats }),
]);
