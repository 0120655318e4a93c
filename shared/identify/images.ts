import { ending, type PronomEntry, type Format } from "./format";

const jfifPuids = ["fmt/42", "fmt/43", "fmt/44"];

const exifName = "Exchangeable Image File Format (Compressed)";
const exifVersions: [digits: RegExp, entry: PronomEntry][] = [
  [/0200/, ["x-fmt/398", "2.0", exifName]],
  [/0210/, ["x-fmt/390", "2.1", exifName]],
  [/0220/, ["x-fmt/391", "2.2", exifName]],
  [/0221/, ["fmt/645", "2.21", exifName]],
  [/023\d/, ["fmt/1507", "2.3.x", exifName]],
];

/** The four digits of the ExifVersion tag, in either byte order. */
function exifVersion(text: string): string {
  return /(?:\x90\0\0\cG\0\0\0\cD|\0\x90\cG\0\cD\0\0\0)(\d{4})/.exec(text)?.[1] ?? "";
}

function jpegEntry(head: string): PronomEntry {
  const minor = head.charCodeAt(12);
  if (head[3] === "\xe0" && head.startsWith("JFIF\0\x01", 6) && minor < jfifPuids.length) {
    return [jfifPuids[minor], `1.0${minor}`, "JPEG File Interchange Format"];
  }
  const digits = head[3] === "\xe1" && head.startsWith("Exif\0\0", 6) ? exifVersion(head) : "";
  return exifVersions.find(([pattern]) => pattern.test(digits))?.[1] ?? ["fmt/41", null];
}

export const jpeg: Format = {
  name: "Raw JPEG Stream",
  label: "JPEG",
  mimeType: "image/jpeg",
  extensions: ["jpg", "jpeg", "jpe", "jif", "jfif", "jfi", "mpo", "insp", "thm"],
  match: ({ head, tail }) =>
    head.startsWith("\xff\xd8\xff") ? ending(jpegEntry(head), tail.includes("\xff\xd9")) : null,
};

function pngEntry(text: string): PronomEntry {
  const has = (chunk: string): boolean => new RegExp(`\\0..${chunk}`, "s").test(text);
  if (has("iTXt")) return ["fmt/13", "1.2"];
  return has("(iCCP|sPLT|sRGB)") ? ["fmt/12", "1.1"] : ["fmt/11", "1.0"];
}

export const png: Format = {
  name: "Portable Network Graphics",
  label: "PNG",
  mimeType: "image/png",
  extensions: ["png", "apng"],
  match: ({ head, tail }) => {
    if (!head.startsWith("\x89PNG\r\n\x1a\n\0\0\0\rIHDR")) return null;
    const end = "\0\0\0\0IEND\xaeB`\x82";
    return ending(pngEntry(head + tail), tail.includes(end), tail.slice(-16).includes(end));
  },
};

const exifTiffName = "Exchangeable Image File Format (Uncompressed)";
const exifTiffs: Record<string, PronomEntry> = {
  "0200": ["x-fmt/399", "2.0", exifTiffName],
  "0210": ["x-fmt/388", "2.1", exifTiffName],
  "0220": ["x-fmt/387", "2.2", exifTiffName],
};

function tiffEntry(head: string, tail: string): PronomEntry {
  const geoKeyDirectory = head.startsWith("II") ? /\xaf\x87\cC\0.\0\0\0/s : /\x87\xaf\0\cC\0\0\0/;
  if (geoKeyDirectory.test(head.slice(0, 4096)) || geoKeyDirectory.test(tail.slice(-5012))) {
    return ["fmt/155", null, "Geographic Tagged Image File Format (GeoTIFF)"];
  }
  return exifTiffs[exifVersion(head) || exifVersion(tail)] ?? ["fmt/353", null];
}

export const tiff: Format = {
  name: "Tagged Image File Format",
  label: "TIFF",
  mimeType: "image/tiff",
  extensions: ["tif", "tiff", "btf", "tf8"],
  carrier: true,
  match: ({ head, tail }) => {
    if (/^(II\*\0|MM\0\*)/.test(head)) return { entry: tiffEntry(head, tail), exact: true };
    const isBig = head.startsWith("II+\0\b\0\0\0") || head.startsWith("MM\0+\0\b\0\0");
    return isBig ? { entry: ["fmt/1917", null, "BigTIFF"], exact: true } : null;
  },
};
