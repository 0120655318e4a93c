import type { Entry, Format } from "./format";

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
  label: "LAS or LAZ",
  extensions: ["las", "laz"],
  match: ({ head }) => {
    if (!head.startsWith("LASF") || head.length < 105) return null;
    const version = `${head.charCodeAt(24)}.${head.charCodeAt(25)}`;
    const puid = lasPuids[version] ?? null;
    // LASzip sets the top bit of the point format.
    const pointFormat = head.charCodeAt(104);
    const entry: Entry = pointFormat < 0x80 ? [puid, version] : [puid, version, `${las.name} (LAZ)`];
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
