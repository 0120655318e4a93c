import { phrase, type Message } from "../../i18n";
import type { PageWindow } from "../binary/page-window";
import { readSectionHeader } from "../binary/section";
import type { ImageBlob } from "../document/describe-image";
import { blobHeaderBytes, readU64, toLogical } from "../format";
import type { E57Log } from "../log";

/** Reads forward through a blob. It gives fewer bytes at the blob's end. */
type BlobReader = (at: number, length: number) => Promise<Uint8Array>;
type PixelSize = [width: number, height: number];

const markers = {
  jpeg: { start: [0xff, 0xd8, 0xff], end: [0xff, 0xd9] },
  png: { start: [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a], end: [0x49, 0x45, 0x4e, 0x44] },
};
/** Cameras pad their files, so the end marker need not be the very last. */
const tailBytes = 4096;

/** Checks a blob's header, and that its bytes begin and end like the image declared. Returns its logical end. */
export async function checkBlob(window: PageWindow, blob: ImageBlob, fileSize: number, log: E57Log): Promise<number> {
  const header = await readSectionHeader(window, blob.fileOffset, "blob", log);
  const start = toLogical(blob.fileOffset) + blobHeaderBytes;
  const end = start + blob.length;
  if (!header) return window.badPages.touch(start - blobHeaderBytes, start) ? end : 0;
  if (end > toLogical(fileSize)) {
    log.add(
      "e57-section-unreadable",
      phrase("{subject} has {length} bytes at byte {fileOffset}, past the end of the file.", {
        length: blob.length,
        fileOffset: blob.fileOffset,
      }),
    );
    return 0;
  }
  // Writers differ on whether the section's length counts its header.
  const sectionLength = readU64(header, 8);
  if (sectionLength < blob.length || sectionLength > blob.length + blobHeaderBytes + 3) {
    log.add(
      "e57-bad-section-header",
      phrase("{subject} has {length} bytes in a section whose header says {sectionLength}.", {
        length: blob.length,
        sectionLength,
      }),
    );
    if (sectionLength < blob.length) return start;
  }
  const fault = await imageFault(blob, async (at, length) => {
    const [from, to] = [Math.min(start + at, end), Math.min(start + at + length, end)];
    // Keeping the tail in the window lets the end marker be found after any header.
    const reached = await window.reach(Math.min(from, Math.max(start, end - tailBytes)), to);
    return reached ? window.view(from, to - from) : new Uint8Array();
  });
  // Damage explains itself.
  if (fault && !window.badPages.touch(start, end)) log.add(...fault);
  return end;
}

async function imageFault(
  { format, length, isMask, representation }: ImageBlob,
  read: BlobReader,
): Promise<["e57-bad-image" | "e57-image-size", Message] | null> {
  const picture = isMask ? phrase("a PNG mask") : phrase("a {format} image", { format: format.toUpperCase() });
  const { start, end } = markers[format];
  if (!holdsAt(await read(0, start.length), 0, start))
    return ["e57-bad-image", phrase("{subject} has {picture} that does not begin like one.", { picture })];
  const size = format === "png" ? await pngSize(read) : await jpegSize(read);
  if (!size) return ["e57-bad-image", phrase("{subject} has {picture} without a readable header.", { picture })];
  const tail = await read(Math.max(0, length - tailBytes), tailBytes);
  if (!tail.some((_, at) => holdsAt(tail, at, end)))
    return ["e57-bad-image", phrase("{subject} has {picture} that lacks its end marker.", { picture })];
  const [width, height] = size;
  const declaredWidth = representation.width ?? width;
  const declaredHeight = representation.height ?? height;
  if (declaredWidth === width && declaredHeight === height) return null;
  return [
    "e57-image-size",
    phrase("{subject} has {picture} of {width} × {height} pixels, but declares {declaredWidth} × {declaredHeight}.", {
      picture,
      width,
      height,
      declaredWidth,
      declaredHeight,
    }),
  ];
}

function holdsAt(bytes: Uint8Array, at: number, marker: number[]): boolean {
  return bytes[at] === marker[0] && marker.every((byte, i) => bytes[at + i] === byte);
}

function bigEndian(bytes: Uint8Array, at: number, length: number): number {
  return bytes.subarray(at, at + length).reduce((value, byte) => value * 256 + byte, 0);
}

async function pngSize(read: BlobReader): Promise<PixelSize | null> {
  const chunk = await read(12, 12);
  const isHeader = chunk.length === 12 && String.fromCharCode(...chunk.subarray(0, 4)) === "IHDR";
  return isHeader ? [bigEndian(chunk, 4, 4), bigEndian(chunk, 8, 4)] : null;
}

const mostJpegSegments = 10_000;

async function jpegSize(read: BlobReader): Promise<PixelSize | null> {
  for (let at = 2, segments = 0; segments < mostJpegSegments; segments++) {
    const segment = await read(at, 9);
    if (segment.length < 9 || segment[0] !== 0xff) break;
    const marker = segment[1];
    const startsFrame = marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (startsFrame) return [bigEndian(segment, 7, 2), bigEndian(segment, 5, 2)];
    at += marker === 0xff ? 1 : 2 + bigEndian(segment, 2, 2);
  }
  return null;
}
