import { promisify } from "node:util";
import { constants, deflate, deflateSync, inflateSync } from "node:zlib";
import type { Job } from "../../../shared/io";
import {
  drawSketches,
  encodePng,
  previewSizes,
  sketchBytes,
  sketchFactsFrom,
  sketchFrom,
  sketchModel,
} from "../../../shared/preview";
import type { PreviewSize, Sketch, SketchFacts } from "../../../shared/preview";
import { readShapes } from "../formats";

/** Compressed; null if the model has nothing to show. */
export async function packedSketch(path: string, job: Job): Promise<Uint8Array | null> {
  const sketch = sketchModel(await readShapes(path, job), previewSizes.full.width);
  return sketch && promisify(deflate)(sketchBytes(sketch), { level: 1 });
}

const unpacked = (packed: Uint8Array): Sketch => sketchFrom(inflateSync(packed, { chunkSize: 10 * 2 ** 20 }));

export function factsOf(packed: Uint8Array): SketchFacts {
  return sketchFactsFrom(inflateSync(packed.subarray(0, 1100), { finishFlush: constants.Z_SYNC_FLUSH }));
}

export function pictureOfModel(packed: Uint8Array, size: PreviewSize): Uint8Array | null {
  const sketch = unpacked(packed);
  const picture = drawSketches([sketch], [sketch], previewSizes[size].width);
  return picture && encodePng(picture, deflateSync);
}

export function pictureOfModels(packed: Uint8Array[], framed: SketchFacts[]): Uint8Array | null {
  // One at a time, since each takes ten megabytes.
  function* sketches(): Generator<Sketch> {
    for (const each of packed) yield unpacked(each);
  }
  const picture = drawSketches(sketches(), framed, previewSizes.full.width);
  return picture && encodePng(picture, deflateSync);
}
