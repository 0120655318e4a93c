import { phrase } from "../../shared/i18n";
import { Failure } from "../../shared/io";
import { callEngine } from "../engine/client";
import { theViewer } from "./session";
import type { ShownCloud } from "./view-store";
import { imageName, drawableName } from "./words";

/** A texture of this size takes 130 MB. */
const widestPixels = 8192;

/** An image of a scan file, small enough for the graphics card, and transparent where its mask rules it out. */
export async function loadPhoto(drawable: ShownCloud, image: number, signal: AbortSignal): Promise<ImageBitmap> {
  const bytes = await callEngine("cloud", "readCloudImage", { path: drawable.file.source, image }, { signal });
  const blobOf = (part: Uint8Array): Blob => new Blob([part as Uint8Array<ArrayBuffer>]);
  const whole = await createImageBitmap(blobOf(bytes.picture)).catch(() => {
    const names = { image: imageName(drawable.info, image), name: drawableName(drawable) };
    throw new Failure(
      "damaged",
      phrase("{image} in {name} is not a JPEG or PNG that can be shown.", names),
      "Export the scan again with its images.",
    );
  });
  const picture = await shrunk(whole, Math.min(widestPixels, theViewer().largestTexture));
  // A picture is worth seeing even if its mask is absent or spoilt.
  const mask =
    bytes.mask && (await createImageBitmap(blobOf(bytes.mask), { colorSpaceConversion: "none" }).catch(() => null));
  return mask ? masked(picture, mask) : picture;
}

/** Takes the bitmap over. */
async function shrunk(whole: ImageBitmap, mostPixels: number): Promise<ImageBitmap> {
  const scale = mostPixels / Math.max(whole.width, whole.height);
  if (scale >= 1) return whole;
  const size = { resizeWidth: Math.ceil(whole.width * scale), resizeHeight: Math.ceil(whole.height * scale) };
  return createImageBitmap(whole, { ...size, resizeQuality: "high" }).finally(() => whole.close());
}

/** Takes both bitmaps over. In E57, any value of a mask but 0 marks a valid pixel. */
function masked(picture: ImageBitmap, mask: ImageBitmap): ImageBitmap {
  const { width, height } = picture;
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext("2d", { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
  context.imageSmoothingEnabled = false;
  context.drawImage(mask, 0, 0, width, height);
  const stencil = context.getImageData(0, 0, width, height);
  const { data } = stencil;
  for (let at = 0; at < data.length; at += 4) data[at + 3] = data[at] | data[at + 1] | data[at + 2] ? 255 : 0;
  context.putImageData(stencil, 0, 0);
  context.globalCompositeOperation = "source-in";
  context.drawImage(picture, 0, 0);
  for (const used of [picture, mask]) used.close();
  return canvas.transferToImageBitmap();
}
