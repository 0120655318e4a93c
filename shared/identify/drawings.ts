import { ending, type PronomEntry, type Format } from "./format";

/** By AutoCAD's version code: the PRONOM entries for DWG, ASCII DXF and binary DXF. */
// prettier-ignore
const releases: Record<string, [dwg: PronomEntry, ascii: PronomEntry, binary?: PronomEntry]> = {
  "MC0.0": [["fmt/21", "1.0"], ["fmt/64", "1.0"]],
  "AC1.2": [["fmt/22", "1.2"], ["fmt/65", "1.2"]],
  "AC1.3": [["fmt/23", "1.3"], ["fmt/66", "1.3"]],
  "AC1.40": [["fmt/24", "1.4"], ["fmt/67", "1.4"]],
  "AC1.50": [["fmt/25", "2.0"], ["fmt/68", "2.0"]],
  "AC2.10": [["fmt/26", "2.1"], ["fmt/69", "2.1"]],
  "AC2.21": [["fmt/27", "2.2"], ["fmt/70", "2.2"]],
  "AC2.22": [["fmt/27", "2.2"], ["fmt/70", "2.2"]],
  AC1001: [["fmt/27", "2.2"], ["fmt/70", "2.2"]],
  AC1002: [["fmt/28", "2.5"], ["fmt/71", "2.5"]],
  AC1003: [["fmt/29", "2.6"], ["fmt/72", "2.6"]],
  AC1004: [["fmt/30", "R9"], ["fmt/73", "R9"]],
  AC1006: [["fmt/31", "R10"], ["fmt/74", "R10"], ["fmt/80", "R10"]],
  AC1009: [["fmt/32", "R11/12"], ["fmt/75", "R11/12"], ["fmt/81", "R11/12"]],
  AC1012: [["fmt/33", "R13"], ["fmt/76", "R13"], ["fmt/82", "R13"]],
  AC1014: [["fmt/34", "R14"], ["fmt/77", "R14"], ["fmt/83", "R14"]],
  AC1015: [["fmt/35", "2000-2002"], ["fmt/78", "2000-2002"], ["fmt/84", "2000-2002"]],
  AC1018: [["fmt/36", "2004-2005"], ["fmt/79", "2004/2005/2006"], ["fmt/85", "2004-2006"]],
  AC1021: [["x-fmt/455", "2007-2008"], ["fmt/433", "2007/2008/2009"], ["fmt/1390", "2007-2009"]],
  AC1024: [["fmt/434", "2010/2011/2012"], ["fmt/435", "2010/2011/2012"], ["fmt/1391", "2010-2012"]],
  AC1027: [["fmt/531", "2013/2014"], ["fmt/532", "2013/2014/2015/2016/2017"], ["fmt/1392", "2013-2017"]],
  AC1032: [["fmt/1395", "2018/2019/2020/2021"], ["fmt/1389", "2018/2019/2020"], ["fmt/1393", "2018-2021"]],
};

export const dwg: Format = {
  name: "AutoCAD Drawing",
  label: "DWG",
  mimeType: "image/vnd.dwg",
  // Templates, standards and AutoCAD's own backups are drawings too.
  extensions: ["dwg", "dwt", "dws", "bak", "sv$"],
  match: ({ head }) => {
    // The code is followed by zero bytes, which tells it from a text that begins with "AC1015".
    if (!head.slice(0, 12).includes("\0") && head.length > 6) return null;
    const code = Object.keys(releases).find((known) => head.startsWith(known));
    if (code) return { entry: releases[code][0], exact: true };
    return /^AC10\d\d/.test(head) ? { entry: [null, head.slice(0, 6)], exact: false } : null;
  },
};

/** PRONOM dropped the word "File" from the entries that it added last. */
function dxfEntry([puid, version]: PronomEntry, kind: "ASCII" | "Binary"): PronomEntry {
  return [puid, version, `Drawing Interchange ${/^fmt\/13\d\d$/.test(puid ?? "") ? "" : "File "}Format (${kind})`];
}

export const dxf: Format = {
  name: "Drawing Interchange File Format",
  label: "DXF",
  mimeType: "image/vnd.dxf",
  extensions: ["dxf"],
  match: ({ head, tail }) => {
    const release = releases[/\$ACADVER[\s\0]+[1\cA][\s\0]*([AM]C[\d.]+)/.exec(head)?.[1] ?? ""];
    if (head.startsWith("AutoCAD Binary DXF")) {
      return ending(dxfEntry(release?.[2] ?? ["fmt/1394", "Generic"], "Binary"), tail.endsWith("\0EOF\0"));
    }
    // Group 999 is a comment.
    const start = /^(\xef\xbb\xbf)?\s*(999 *\n.*\n *)*0 *\nSECTION *\n/;
    if (!start.test(head.slice(0, 4096).replace(/\r\n?/g, "\n"))) return null;
    const exact = /0(\r\n|\r|\n)EOF.{0,5}$/s.test(tail.slice(-16));
    return ending(dxfEntry(release?.[1] ?? ["fmt/63", "Generic"], "ASCII"), /\sEOF/.test(tail.slice(-64)), exact);
  },
};
