import { phrase } from "../../i18n";
import { fileHeaderBytes, pageBytes, readU32, readU64, signature } from "../format";
import type { E57Log } from "../log";

export interface FileHeader {
  /** As declared, in physical bytes. */
  fileLength: number;
  xmlOffset: number;
  xmlLength: number;
}

/** Null if the bytes are nothing like a header. */
export function readFileHeader(bytes: Uint8Array, fileSize: number, log: E57Log): FileHeader | null {
  const start = String.fromCharCode(...bytes.subarray(0, signature.length));
  if (bytes.length < fileHeaderBytes) {
    const wording =
      fileSize === 0
        ? phrase("{subject} is empty (0 bytes).")
        : phrase("{subject} has {actual} bytes, and an E57 header alone takes {needed}.", {
            actual: fileSize,
            needed: fileHeaderBytes,
          });
    log.add(start === signature ? "e57-cut-off" : "e57-not-e57", wording);
    return null;
  }
  const [major, minor] = [readU32(bytes, 8), readU32(bytes, 12)];
  const [fileLength, xmlOffset, xmlLength, pageSize] = [16, 24, 32, 40].map((at) => readU64(bytes, at));
  if (start !== signature) {
    const blank = bytes.subarray(0, fileHeaderBytes).every((byte) => byte === 0);
    log.add(
      "e57-not-e57",
      blank
        ? phrase(
            "{subject} does not begin with the signature {signature}: its header is blank, as after an aborted export.",
            { signature },
          )
        : phrase("{subject} does not begin with the signature {signature}.", { signature }),
    );
    if (pageSize !== pageBytes) return null;
  }
  if (major !== 1 || minor !== 0)
    log.add("e57-version", phrase("{subject} gives its version as {version}.", { version: `${major}.${minor}` }), {
      where: phrase("header"),
    });
  if (pageSize !== pageBytes)
    log.add("e57-page-size", phrase("{subject} gives its page size as {pageSize} bytes.", { pageSize }));
  checkLength(fileLength, fileSize, log);
  return { fileLength, xmlOffset, xmlLength };
}

function checkLength(declared: number, actual: number, log: E57Log): void {
  if (actual < declared)
    log.add(
      "e57-cut-off",
      phrase("{subject} is cut off: it has {actual} bytes, but its header says {declared}.", { actual, declared }),
      { where: phrase("byte {offset}", { offset: actual }) },
    );
  else if (actual > declared)
    log.add(
      "e57-wrong-length",
      phrase("{subject} has {actual} bytes, but its header says {declared}.", { actual, declared }),
    );
  else if (actual % pageBytes !== 0)
    log.add(
      "e57-wrong-length",
      phrase("{subject} has {actual} bytes, which is no whole number of {pageBytes}-byte pages.", {
        actual,
        pageBytes,
      }),
    );
}
