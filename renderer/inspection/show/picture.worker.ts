// Decodes, turns and scales one image, away from the window's thread. It answers null for one that is damaged.

export interface PictureRequest {
  source: Blob | ImageData;
  orientation: number;
  side: number;
}

/** For each of Exif's orientations, the matrix that stands the image upright about its middle. */
const turns: Record<number, [number, number, number, number]> = {
  2: [-1, 0, 0, 1],
  3: [-1, 0, 0, -1],
  4: [1, 0, 0, -1],
  5: [0, 1, 1, 0],
  6: [0, 1, -1, 0],
  7: [0, -1, -1, 0],
  8: [0, -1, 1, 0],
};

/** Thin lines vanish when the window shrinks a canvas to less than half, so a large image comes in several sizes. */
const smallestSide = 1024;

function draw(image: ImageBitmap, orientation: number, side: number): ImageBitmap {
  const scale = Math.min(1, side / Math.max(image.width, image.height));
  const [width, height] = [image.width, image.height].map((length) => Math.max(1, Math.round(length * scale)));
  const turn = turns[orientation] ?? [1, 0, 0, 1];
  const canvas = turn[0] === 0 ? new OffscreenCanvas(height, width) : new OffscreenCanvas(width, height);
  // That keeps it off the graphics card, whose textures may be smaller than the image.
  const context = canvas.getContext("2d", { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
  context.setTransform(...turn, canvas.width / 2, canvas.height / 2);
  context.imageSmoothingQuality = "high";
  context.drawImage(image, -width / 2, -height / 2, width, height);
  return canvas.transferToImageBitmap();
}

/** The smallest first. */
async function sizesOf({ source, orientation, side }: PictureRequest): Promise<ImageBitmap[]> {
  const image = await createImageBitmap(source);
  const sizes = [draw(image, orientation, side)];
  image.close();
  for (let longer = Math.max(sizes[0].width, sizes[0].height); longer > smallestSide; longer /= 2) {
    sizes.unshift(draw(sizes[0], 1, longer / 2));
  }
  return sizes;
}

onmessage = ({ data }: MessageEvent<PictureRequest>) =>
  sizesOf(data).then(
    (sizes) => postMessage(sizes, { transfer: sizes }),
    () => postMessage(null),
  );
