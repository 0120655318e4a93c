import path from "node:path";
import type { Shown, ShownPixels, ShowRequest } from "../../../shared/contract";
import { phrase } from "../../../shared/i18n";
import { Failure, type FailureData } from "../../../shared/io";
import { showLimits } from "../../../shared/limits";
import { readWholeFile, Thread, type SourceFile } from "../io";
import { embeddedPreview, isRaw } from "./embedded-preview";
import { requireDrawableSvg } from "./svg";
import { readText } from "./text";
import type { TiffRequest } from "./tiff.worker";

const decodedByChromium = /^image\/(jpeg|a?png|vnd\.mozilla\.apng|gif|webp|(x-ms-)?bmp|avif|svg\+xml)$/;

function requireSize(file: SourceFile, limit: number): void {
  if (file.size <= limit) return;
  const values = { size: Math.ceil(file.size / 2 ** 20), limit: limit / 2 ** 20 };
  throw new Failure("limit", phrase("The file has {size} MiB, and the limit for showing it is {limit} MiB.", values));
}

/** On a thread, because only that can be stopped when a damaged file sends the decoder round in circles. */
async function showTiff(request: TiffRequest, seconds: number, signal: AbortSignal): Promise<ShownPixels> {
  signal.throwIfAborted();
  const thread = Thread.borrow<TiffRequest, ShownPixels | FailureData>("tiff");
  const late = AbortSignal.timeout(seconds * 1000);
  const stop = (): void => thread.terminate();
  for (const each of [signal, late]) each.addEventListener("abort", stop);
  try {
    const reply = await thread.ask(request, [request.bytes.buffer as ArrayBuffer]);
    if (reply.kind !== "pixels") throw Failure.from(reply);
    return reply;
  } catch (error) {
    signal.throwIfAborted();
    throw late.aborted ? new Failure("limit", phrase("Drawing it takes too long.")) : error;
  } finally {
    for (const each of [signal, late]) each.removeEventListener("abort", stop);
    await thread.giveBack();
  }
}

export async function showFile(file: SourceFile, request: ShowRequest, signal: AbortSignal): Promise<Shown> {
  const { mediaType, page, thumbnail } = request;
  const extension = path.extname(file.path).slice(1).toLowerCase();
  const wholeImage = async (): Promise<Uint8Array> => {
    requireSize(file, thumbnail ? showLimits.thumbnailBytes : showLimits.imageBytes);
    return readWholeFile(file.path, showLimits.imageBytes);
  };

  if (decodedByChromium.test(mediaType)) {
    const isSvg = mediaType === "image/svg+xml";
    if (isSvg) requireSize(file, showLimits.svgBytes);
    const bytes = await wholeImage();
    if (isSvg) requireDrawableSvg(bytes, thumbnail ? showLimits.thumbnailSvgElements : showLimits.svgElements);
    return { kind: "image", bytes, mediaType, orientation: 1, embedded: false };
  }
  // Most raw files are TIFFs too, but their main image is the sensor's data.
  if (mediaType === "image/tiff" && !isRaw(extension)) {
    const side = thumbnail ? showLimits.thumbnailSide * 2 : showLimits.imageSide;
    const seconds = thumbnail ? showLimits.thumbnailSeconds : showLimits.drawSeconds;
    return showTiff({ bytes: await wholeImage(), page, side }, seconds, signal);
  }
  // Illustrator's files are PDFs under another type.
  if (mediaType === "application/pdf" || Buffer.from(await file.read(0, 5)).toString() === "%PDF-") {
    requireSize(file, showLimits.pdfBytes);
    return { kind: "pdf", size: file.size };
  }
  const textBytes = thumbnail ? 4096 : showLimits.textBytes;
  return (await embeddedPreview(file, extension)) ?? (await readText(file, textBytes)) ?? { kind: "none" };
}
