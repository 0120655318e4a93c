import { headAsText, type ContentRule, type ReadableFormat, type Reading } from "./format";

export const e57: ReadableFormat = {
  name: "ASTM E57 3D File Format",
  label: "E57",
  mimeType: "model/e57",
  family: "e57",
  extensions: ["e57"],
  match: ({ head }) => (head.startsWith("ASTM-E57") ? { puid: "fmt/643", exact: true } : null),
};

const lasName = "ASPRS Lidar Data Exchange Format";
const lasPuids: Record<string, string> = { "1.0": "fmt/368", "1.1": "fmt/369", "1.2": "fmt/370" };

/** PRONOM has no entry for the versions after 1.2, and does not tell LAZ from LAS. */
export const las: ContentRule = {
  refines: Object.values(lasPuids),
  read: ({ head }) => {
    if (!head.startsWith("LASF") || head.length < 105) return null;
    const version = `${head.charCodeAt(24)}.${head.charCodeAt(25)}`;
    const puid = lasPuids[version] ?? null;
    // LASzip sets the top bit of the point format.
    return head.charCodeAt(104) < 0x80
      ? { puid, version, name: lasName, mimeType: "application/vnd.las" }
      : { puid, version, name: `${lasName} (LAZ)`, mimeType: "application/vnd.laszip" };
  },
};

export const ply: ContentRule = {
  read: ({ head }) =>
    /^(\xef\xbb\xbf)?ply\s+(comment[^]*)?format\s/.test(head.slice(0, 2048)) ? { puid: "fmt/831" } : null,
};

const linesRead = 12;
const decimal = /^([+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?|[+-]?nan)$/i;

/** How many numbers each of the first lines holds; 0 for a line that holds anything else. */
function numbersPerLine(head: string): number[] {
  const lines = headAsText(head).split(/[\r\n]+/, linesRead);
  return lines
    .filter((line) => line.trim() !== "")
    .map((line) => {
      const fields = line.split(/[\s,;]+/).filter(Boolean);
      return fields.every((field) => decimal.test(field)) ? fields.length : 0;
    });
}

const arePoints = (counts: number[]): boolean => counts.length > 0 && counts.every((count) => count >= 3);

const pointLists = new Map<string, [format: Reading, fits: (counts: number[]) => boolean]>([
  // The number of points, which some programs leave out, and then the points.
  ["pts", [{ puid: null, name: "PTS Point Cloud" }, (counts) => arePoints(counts.slice(counts[0] === 1 ? 1 : 0))]],
  // Columns, rows, the scanner's position and axes, and a 4 × 4 matrix.
  ["ptx", [{ puid: null, name: "PTX Point Cloud" }, (counts) => counts.slice(0, 10).join() === "1,1,3,3,3,3,4,4,4,4"]],
  // Up to three lines may head the points. Chemistry's XYZ, whose lines begin with an element, does not fit.
  ["xyz", [{ puid: "fmt/2067" }, (counts) => [0, 1, 2, 3].some((headings) => arePoints(counts.slice(headings)))]],
]);

/** Any table of numbers looks like these, so the name must agree with the layout. */
export const pointList: ContentRule = {
  read: ({ head, extension }) => {
    const [format, fits] = pointLists.get(extension) ?? [];
    return format && fits?.(numbersPerLine(head)) ? { ...format, mimeType: "text/plain" } : null;
  },
};

/** Scanners' own files, their programs' projects, and lists of points that pass for plain text. */
const otherScanNames =
  /\.(asc|blk|cl3|clr|fls|fws|las|laz|lgs|lgsx|lsproj|pcd|ptg|rcp|rcs|rdbx|rxp|tzf|zfprj|zfs|zip|7z)$/i;

/** Whether a file that no reader takes is a scan, or may be one for all that is known of it. */
export function mayHoldScans({ name, basis }: { name: string; basis: string }, fileName: string): boolean {
  const isScan = /^(ASPRS Lidar|Polygon File|PT[SX] Point|XYZ Coordinate)|Point ?Cloud|\bScan\b/i.test(name);
  // A stub keeps the real file's name, or adds an extension to it.
  const standsForScan =
    / (pointer|placeholder)$/.test(name) && /\.(e57|la[sz]|ply|pt[sx]|xyz)(\.\w+)?$/i.test(fileName);
  return isScan || standsForScan || basis === "none" || otherScanNames.test(fileName);
}
