// The pictures that cameras, office programs and CAD programs save inside their files.
import type { ShownImage } from "../../../shared/contract";
import { Failure, unattendedJob } from "../../../shared/io";
import { showLimits } from "../../../shared/limits";
import { zipFiles } from "../containers";
import type { SourceFile } from "../io";
import { dwgPreview, largestJpeg, sketchUpPreview } from "./preview-bytes";
import { orientationOf } from "./tiff-directories";

export function isRaw(extension: string): boolean {
  return /^(3fr|arw|cr2|cr3|crw|dcr|dng|erf|fff|iiq|kdc|mef|mos|mrw|nef|nrw|orf|pef|raf|rw2|rwl|sr2|srf|srw|x3f)$/.test(
    extension,
  );
}

/** Those of OpenDocument, Office Open XML, 3MF and FreeCAD, and of Apple's office programs. */
const previewEntry = /^((thumbnails|docprops|metadata)\/thumbnail\.(png|jpe?g)|quicklook\/thumbnail\.jpg)$/i;
const iWorkEntry = /^preview\.jpg$/;

async function zipPreview(file: SourceFile, extension: string): Promise<Uint8Array | null> {
  const pattern = /^(pages|numbers|key)$/.test(extension) ? iWorkEntry : previewEntry;
  try {
    const zip = await zipFiles(file, unattendedJob());
    const entry = [...zip.sizes].find(([name, size]) => pattern.test(name) && size <= showLimits.embeddedBytes);
    if (!entry) return null;
    const chunks: Uint8Array[] = [];
    for await (const chunk of zip.chunks(entry[0])) chunks.push(new Uint8Array(chunk));
    return Buffer.concat(chunks);
  } catch (error) {
    if (error instanceof Failure) return null;
    throw error;
  }
}

function asImage(bytes: Uint8Array | null, orientation = 1): ShownImage | null {
  const types: Record<number, string> = { 0x42: "image/bmp", 0x89: "image/png", 0xff: "image/jpeg" };
  const mediaType = bytes && types[bytes[0]];
  // A view would take all of its buffer along to the window.
  return mediaType ? { kind: "image", bytes: new Uint8Array(bytes), mediaType, orientation, embedded: true } : null;
}

export async function embeddedPreview(file: SourceFile, extension: string): Promise<ShownImage | null> {
  const head = Buffer.from(await file.read(0, 2 ** 16));
  // A plain archive has no preview, and may have a long directory.
  if (head.toString("latin1", 0, 4) === "PK\x03\x04") {
    return extension === "zip" ? null : asImage(await zipPreview(file, extension));
  }
  if (head.toString("latin1", 0, 4) === "AC10") return asImage(await dwgPreview(file));
  if (/^sk[pb]$/.test(extension)) return asImage(sketchUpPreview(await file.read(0, 2 ** 20)));
  if (!isRaw(extension) && !/^(heic|heif|psd|psb)$/.test(extension)) return null;

  const jpeg = largestJpeg(await file.read(0, showLimits.embeddedBytes));
  // CR3 keeps its tags as a TIFF in a box of this name.
  const tags = extension === "cr3" ? head.subarray(head.indexOf("CMT1") + 4) : head;
  const statesItsOwn = jpeg && orientationOf(jpeg.subarray(jpeg.subarray(0, 64).indexOf("Exif\0\0") + 6)) !== 1;
  return asImage(jpeg, statesItsOwn ? 1 : orientationOf(tags));
}
