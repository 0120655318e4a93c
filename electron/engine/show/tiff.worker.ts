import { parentPort } from "node:worker_threads";
import { toFailureData } from "../../../shared/io";
import { decodeTiff } from "./tiff";

export interface TiffRequest {
  bytes: Uint8Array;
  page: number;
  side: number;
}

// For CMYK, the decoder looks for a colour converter in `window`.
Object.assign(globalThis, { window: {} });
// It also logs the size of each tiled image.
console.log = () => undefined;

parentPort?.on("message", ({ bytes, page, side }: TiffRequest) => {
  try {
    const pixels = decodeTiff(bytes, page, side);
    parentPort?.postMessage(pixels, [pixels.rgba.buffer as ArrayBuffer]);
  } catch (error) {
    parentPort?.postMessage(toFailureData(error));
  }
});
