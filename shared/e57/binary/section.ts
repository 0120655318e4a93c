import { phrase, type Message } from "../../i18n";
import type { RecordVector } from "../document/prototype";
import * as format from "../format";
import type { E57Log } from "../log";
import { packetHeadBytes, readPacketHead } from "./packets";
import type { PageWindow } from "./page-window";

/** The binary section of a CompressedVector, in logical offsets. */
export interface VectorSection {
  start: number;
  firstPacket: number;
  end: number;
  /** Null if it has no index. */
  index: number | null;
}

/**
 * The header of a section of that kind, valid until the window is next used. Null if it cannot be trusted: either a
 * finding then says why, or the page's checksum has failed.
 */
export async function readSectionHeader(
  window: PageWindow,
  fileOffset: number,
  kind: keyof typeof format.sectionIds,
  log: E57Log,
  code: "e57-section-unreadable" | "e57-bad-section-header" = "e57-section-unreadable",
): Promise<Uint8Array | null> {
  const start = format.toLogical(fileOffset);
  const length = kind === "blob" ? format.blobHeaderBytes : format.vectorHeaderBytes;
  const refuse = (cause: Message): null => {
    log.add(code, cause);
    return null;
  };
  if (fileOffset < format.fileHeaderBytes)
    return refuse(
      phrase("{subject} has its binary section at byte {fileOffset}, inside the file's header.", { fileOffset }),
    );
  if (format.pointsIntoChecksum(fileOffset))
    return refuse(
      phrase(
        "{subject} has its binary section at byte {fileOffset}, which is a page's checksum and no section header.",
        { fileOffset },
      ),
    );
  if (!(await window.reach(start, start + length)))
    return refuse(
      phrase("{subject} has its binary section at byte {fileOffset}, past the end of the file.", { fileOffset }),
    );
  if (window.badPages.touch(start, start + length)) return null;
  const header = window.view(start, length);
  const id = format.sectionIds[kind];
  if (header[0] !== id)
    return refuse(
      phrase(
        "{subject} has its binary section at byte {fileOffset}, where the section header has the id {found} instead of {id}.",
        { fileOffset, found: header[0], id },
      ),
    );
  if (header.subarray(1, 8).some(Boolean)) {
    log.add("e57-bad-section-header", phrase("{subject} has a section header whose reserved bytes are not zero."));
  }
  return header;
}

export async function readVectorSection(
  window: PageWindow,
  { fileOffset, recordCount, fields }: RecordVector,
  log: E57Log,
): Promise<VectorSection | null> {
  if (recordCount === 0 && fileOffset === 0) return null;
  const code = recordCount === 0 ? "e57-bad-section-header" : "e57-section-unreadable";
  const header = await readSectionHeader(window, fileOffset, "compressedVector", log, code);
  if (!header) return null;
  const length = format.readU64(header, 8);
  const dataOffset = format.readU64(header, 16);
  const indexOffset = format.readU64(header, 24);
  const start = format.toLogical(fileOffset);
  const index = indexOffset === 0 ? null : format.toLogical(indexOffset);
  const section = { start, firstPacket: start + format.vectorHeaderBytes, end: start + length, index };
  if (length % 4 !== 0) {
    log.add(
      "e57-bad-section-header",
      phrase("{subject} has a section header that gives a length of {length}, which is no multiple of 4.", { length }),
    );
  } else if (length < format.vectorHeaderBytes) {
    log.add(
      "e57-bad-section-header",
      phrase("{subject} has a section header that gives a length of {length}, which is less than the header takes.", {
        length,
      }),
    );
  }
  if (recordCount === 0 || section.end <= section.firstPacket) return section;

  const data = format.toLogical(dataOffset);
  const plausible = data === section.firstPacket || (await isDataPacket(window, section, data, fields.length));
  if (plausible) section.firstPacket = data;
  if (!plausible || format.pointsIntoChecksum(dataOffset)) {
    log.add(
      "e57-bad-section-header",
      phrase("{subject} has a section header whose data offset {dataOffset} is not a packet's.", { dataOffset }),
    );
  }
  return section;
}

async function isDataPacket(window: PageWindow, section: VectorSection, at: number, streams: number): Promise<boolean> {
  if (at < section.firstPacket || at >= section.end) return false;
  const end = at + packetHeadBytes(streams);
  // The window could not come back from further away.
  if (end - section.firstPacket > format.largestPacketBytes) return true;
  if (!(await window.reach(section.firstPacket, end))) return false;
  const head = readPacketHead(window.view(at, end - at), streams, section.end - at);
  return head.type === format.packetTypes.data && !head.broken;
}
