import type { ShownImage, ShownPixels } from "../../../shared/contract";
import { phrase } from "../../../shared/i18n";
import { Failure } from "../../../shared/io";
import { showLimits } from "../../../shared/limits";
import { inTime } from "./in-time";
import type { PictureRequest } from "./picture.worker";

export interface Size {
  width: number;
  height: number;
}

/** Upright. Its size is that of the image in the file, which may be larger than what was drawn. */
export interface Picture extends Size {
  drawn: HTMLCanvasElement | HTMLImageElement;
  /** Reductions of what was drawn, the smallest first. */
  smaller?: HTMLCanvasElement[];
}

/** Chromium does not say which of the two it is. */
const damaged = (): Failure => new Failure("damaged", phrase("The image is damaged, or too large to decode."));

/** Loading reads no more than the header. As an image, an SVG can run no script and fetch nothing. */
async function load(blob: Blob): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = URL.createObjectURL(blob);
  await new Promise((resolve, reject) => {
    image.onload = resolve;
    image.onerror = () => reject(damaged());
  }).finally(() => URL.revokeObjectURL(image.src));
  return image;
}

function canvasOf(bitmap: ImageBitmap): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement("canvas"), { width: bitmap.width, height: bitmap.height });
  canvas.getContext("bitmaprenderer")?.transferFromImageBitmap(bitmap);
  return canvas;
}

async function decode(request: PictureRequest, signal: AbortSignal): Promise<Omit<Picture, keyof Size>> {
  const worker = new Worker(new URL("./picture.worker.ts", import.meta.url), { type: "module" });
  const answer = new Promise<ImageBitmap[] | null>((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
  worker.postMessage(request);
  try {
    const sizes = (await inTime(answer, showLimits.drawSeconds, signal))?.map(canvasOf);
    if (!sizes) throw damaged();
    return { drawn: sizes[sizes.length - 1], smaller: sizes.slice(0, -1) };
  } finally {
    worker.terminate();
  }
}

export async function pictureOf(
  shown: ShownImage | ShownPixels,
  limits: { side: number; pixels: number },
  signal: AbortSignal,
): Promise<Picture> {
  const { orientation } = shown;
  const upright = async (source: Blob | ImageData, { width, height }: Size): Promise<Picture> => ({
    ...(await decode({ source, orientation, side: limits.side }, signal)),
    ...(orientation >= 5 && orientation <= 8 ? { width: height, height: width } : { width, height }),
  });
  if (shown.kind === "pixels") {
    return upright(new ImageData(shown.rgba as Uint8ClampedArray<ArrayBuffer>, shown.width, shown.height), shown.full);
  }
  const blob = new Blob([shown.bytes as Uint8Array<ArrayBuffer>], { type: shown.mediaType });
  const image = await load(blob);
  const size = { width: image.naturalWidth, height: image.naturalHeight };
  if (shown.mediaType === "image/svg+xml")
    return { drawn: image, width: size.width || 300, height: size.height || 150 };
  if (size.width * size.height <= limits.pixels) return upright(blob, size);
  throw new Failure("limit", phrase("The image has {width} × {height} pixels, which is too many to show.", size));
}
