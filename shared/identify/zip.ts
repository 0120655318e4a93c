import { latin1 } from "../io";
import { ending, uint16, uint32, type Excerpt, type Format } from "./format";

const directoryBytesRead = 2 ** 16;
const zip64RecordBytes = 56;

/** Beyond 4 GiB the end record has no room for the offset, and the ZIP64 record before it holds it. */
function directoryOffset(tail: string, end: number): number {
  const offset = uint32(tail, end + 16);
  const zip64 = offset === 0xffffffff ? tail.lastIndexOf("PK\x06\x06", end - zip64RecordBytes) : -1;
  return zip64 < 0 ? offset : uint32(tail, zip64 + 48) + 2 ** 32 * uint32(tail, zip64 + 52);
}

/** The first names in a ZIP's directory. One that has lost its end is not `whole`, and yields its first entry. */
export async function zipEntryNames({ head, tail, source }: Excerpt): Promise<{ names: string[]; whole: boolean }> {
  const end = tail.lastIndexOf("PK\x05\x06");
  const whole = end >= 0 && end + 22 <= tail.length;
  const offset = whole ? directoryOffset(tail, end) : NaN;
  const directory = offset < source.size ? latin1(await source.read(offset, directoryBytesRead)) : "";
  const names: string[] = [];
  for (let at = 0; directory.startsWith("PK\x01\x02", at);) {
    const nameLength = uint16(directory, at + 28);
    names.push(directory.slice(at + 46, at + 46 + nameLength));
    at += 46 + nameLength + uint16(directory, at + 30) + uint16(directory, at + 32);
    if (Number.isNaN(at)) break;
  }
  if (names.length === 0 && head.startsWith("PK\x03\x04")) names.push(head.slice(30, 30 + uint16(head, 26)));
  return { names, whole };
}

export const zip: Format = {
  name: "ZIP Format",
  label: "ZIP",
  mimeType: "application/zip",
  extensions: ["zip"],
  carrier: true,
  match: async (excerpt) => {
    const { head } = excerpt;
    if (!head.slice(0, 8).includes("PK\x03\x04") && !head.startsWith("PK\x05\x06\0\0")) return null;
    const { names, whole } = await zipEntryNames(excerpt);
    // PRONOM has entries of their own for these, so calling them ZIP would mislead an archive.
    const isDocument = names.includes("[Content_Types].xml") || names[0] === "mimetype";
    return isDocument ? ending([null, null, "ZIP-based document"], whole, false) : ending(["x-fmt/263", null], whole);
  },
};
