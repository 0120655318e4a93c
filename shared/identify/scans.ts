import { headAsText, type Format, type PronomEntry } from "./format";

export const e57: Format = {
  name: "ASTM E57 3D File Format",
  label: "E57",
  mimeType: "model/e57",
  family: "e57",
  extensions: ["e57"],
  match: ({ head }) => (head.startsWith("ASTM-E57") ? { entry: ["fmt/643", null], exact: true } : null),
};

const lasPuids: Record<string, string> = { "1.0": "fmt/368", "1.1": "fmt/369", "1.2": "fmt/370" };

export const las: Format = {
  name: "ASPRS Lidar Data Exchange Format",
  label: "LAS/LAZ",
  extensions: ["las", "laz"],
  match: ({ head }) => {
    if (!head.startsWith("LASF") || head.length < 105) return null;
    const version = `${head.charCodeAt(24)}.${head.charCodeAt(25)}`;
    const puid = lasPuids[version] ?? null;
    // LASzip sets the top bit of the point format.
    const pointFormat = head.charCodeAt(104);
    const entry: PronomEntry = pointFormat < 0x80 ? [puid, version] : [puid, version, `${las.name} (LAZ)`];
    return { entry, exact: puid !== null && pointFormat <= 0x99 };
  },
};

export const ply: Format = {
  name: "Polygon File Format",
  label: "PLY",
  extensions: ["ply"],
  match: ({ head }) => {
    if (!/^(\xef\xbb\xbf)?ply\s+(comment[^]*)?format\s/.test(head.slice(0, 2048))) return null;
    const exact = /^ply(\r\n|\r|\n)format (ascii|binary_little_endian|binary_big_endian) 1\.0/.test(head);
    return { entry: ["fmt/831", null], exact };
  },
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

/** Any table of numbers looks like these, so the name must agree with the layout. */
function pointList(extension: string, name: string, puid: string | null, fits: (counts: number[]) => boolean): Format {
  return {
    name,
    label: extension.toUpperCase(),
    mimeType: "text/plain",
    extensions: [extension],
    match: (excerpt) =>
      excerpt.extension === extension && fits(numbersPerLine(excerpt.head))
        ? { entry: [puid, null], exact: false }
        : null,
  };
}

/** The number of points, which some programs leave out, and then the points. PRONOM has no entry for it. */
export const pts = pointList("pts", "PTS Point Cloud", null, (counts) =>
  arePoints(counts.slice(counts[0] === 1 ? 1 : 0)),
);

/** Columns, rows, the scanner's position and axes, and a 4 × 4 matrix. PRONOM has no entry for it. */
export const ptx = pointList(
  "ptx",
  "PTX Point Cloud",
  null,
  (counts) => counts.slice(0, 10).join() === "1,1,3,3,3,3,4,4,4,4",
);

/** Up to three lines may head the points. Chemistry's XYZ, whose lines begin with an element, does not fit. */
export const xyz = pointList("xyz", "XYZ Coordinate Data", "fmt/2067", (counts) =>
  [0, 1, 2, 3].some((headings) => arePoints(counts.slice(headings))),
);

/** Scanners' own files, their programs' projects, and lists of points that pass for plain text. */
const otherScanNames =
  /\.(asc|blk|cl3|clr|fls|fws|las|laz|lgs|lgsx|lsproj|pcd|ptg|rcp|rcs|rdbx|rxp|tzf|zfprj|zfs|zip|7z)$/i;

/** Whether a file that no reader takes is a scan, or may be one for all that is known of it. */
export function mayHoldScans({ name, basis }: { name: string; basis: string }, fileName: string): boolean {
  const isScan = [las, ply, pts, ptx, xyz].some((format) => name.startsWith(format.name));
  // A stub keeps the real file's name, or adds an extension to it.
  const standsForScan =
    / (pointer|placeholder)$/.test(name) && /\.(e57|la[sz]|ply|pt[sx]|xyz)(\.\w+)?$/i.test(fileName);
  return isScan || standsForScan || basis === "none" || otherScanNames.test(fileName);
}
