import type { ByteSource } from "../../io";
import { BadPages } from "../binary/bad-pages";
import { readPayload } from "../binary/read-payload";
import { pageBytes, toLogical, toPhysical } from "../format";
import type { FileHeader } from "./file-header";

const searchedBytes = 16 * 2 ** 20;
const rootStart = [..."<e57Root"].map((character) => character.charCodeAt(0));

/** For a file whose header is lost: looks for the XML where writers put it, at the end. */
export async function findXml(source: ByteSource): Promise<FileHeader | null> {
  if (source.size === 0 || source.size % pageBytes !== 0) return null;
  const start = Math.max(0, toLogical(source.size) - searchedBytes);
  const badPages = new BadPages();
  const tail = await readPayload(source, start, searchedBytes, badPages);
  // Without one sound page this is not an E57 file, whatever text it holds.
  if (badPages.count * pageBytes >= tail.length) return null;
  for (let at = tail.length; at > 0;) {
    at = tail.lastIndexOf(rootStart[0], at - 1);
    if (at < 0) break;
    if (!rootStart.every((byte, i) => tail[at + i] === byte)) continue;
    return { fileLength: source.size, xmlOffset: toPhysical(start + at), xmlLength: tail.length - at };
  }
  return null;
}
