import { fileHeaderBytes, pageBytes, readU32, readU64, signature } from "../format";
import type { Report } from "../report";

export interface FileHeader {
  /** As declared, in physical bytes. */
  fileLength: number;
  xmlOffset: number;
  xmlLength: number;
}

/** Null if the bytes are nothing like a header. */
export function readFileHeader(bytes: Uint8Array, fileSize: number, report: Report): FileHeader | null {
  const start = String.fromCharCode(...bytes.subarray(0, signature.length));
  if (bytes.length < fileHeaderBytes) {
    const predicate = `has ${fileSize} bytes, and an E57 header alone takes ${fileHeaderBytes}`;
    report.add(start === signature ? "e57-cut-off" : "e57-not-e57", fileSize === 0 ? "is empty (0 bytes)" : predicate);
    return null;
  }
  const [major, minor] = [readU32(bytes, 8), readU32(bytes, 12)];
  const [fileLength, xmlOffset, xmlLength, pageSize] = [16, 24, 32, 40].map((at) => readU64(bytes, at));
  if (start !== signature) {
    const blank = bytes.subarray(0, fileHeaderBytes).every((byte) => byte === 0);
    const cause = blank ? ": its header is blank, as after an aborted export" : "";
    report.add("e57-not-e57", `does not begin with the signature ${signature}${cause}`);
    if (pageSize !== pageBytes) return null;
  }
  if (major !== 1 || minor !== 0) report.add("e57-version", `gives its version as ${major}.${minor}`, { at: "header" });
  if (pageSize !== pageBytes) report.add("e57-page-size", `gives its page size as ${pageSize} bytes`);
  checkLength(fileLength, fileSize, report);
  return { fileLength, xmlOffset, xmlLength };
}

function checkLength(declared: number, actual: number, report: Report): void {
  const sizes = `has ${actual} bytes, but its header says ${declared}`;
  const pages = `has ${actual} bytes, which is no whole number of ${pageBytes}-byte pages`;
  if (actual < declared) report.add("e57-cut-off", `is cut off: it ${sizes}`, { at: `byte ${actual}` });
  else if (actual > declared) report.add("e57-wrong-length", sizes);
  else if (actual % pageBytes !== 0) report.add("e57-wrong-length", pages);
}
