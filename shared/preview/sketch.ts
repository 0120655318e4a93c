import type { Bounds } from "../geometry";
import type { Interval } from "./canvas";

/**
 * A model as the one camera of all models sees it, with the depth of each pixel. Sketches can be laid into one picture,
 * so a model's shapes are built once for its preview and the cover, and the cover needs no more memory for a large one.
 */
export interface Sketch extends SketchFacts {
  /** In pixels; -Infinity where nothing is drawn. */
  nearness: Float32Array;
  /** 0xRRGGBB, lit but not yet shaded. */
  colours: Int32Array;
}

export interface SketchFacts {
  width: number;
  height: number;
  /** Of the framed elements, in the model's frame. */
  bounds: Bounds;
  elements: number;
  hasOnlySpaces: boolean;
  /** The area of its silhouette. */
  seenSquareMetres: number;
  /** What is framed, in metres to the right of and below the frame's origin. Its middle is that of the pixels. */
  across: Interval;
  upright: Interval;
  /** The nearness, in metres from the frame's origin, that the pixels count from. */
  nearMetres: number;
  pixelsPerMetre: number;
}

const stepsPerPixel = 64;
const headBytes = 1024;
const drawnBit = 1 << 24;

/** Its facts as JSON, the colours, and each depth as the step from the one before, which compresses well. */
export function sketchBytes({ nearness, colours, ...facts }: Sketch): Uint8Array {
  const bytes = new Uint8Array(headBytes + 8 * colours.length);
  bytes.set(new TextEncoder().encode(JSON.stringify(facts).padEnd(headBytes)));
  const words = new Int32Array(bytes.buffer, headBytes);
  for (let at = 0, last = 0; at < colours.length; at++) {
    if (nearness[at] === -Infinity) continue;
    const steps = Math.round(nearness[at] * stepsPerPixel);
    words[at] = colours[at] | drawnBit;
    words[colours.length + at] = steps - last;
    last = steps;
  }
  return bytes;
}

/** The start of the bytes suffices. */
export function sketchFactsFrom(bytes: Uint8Array): SketchFacts {
  return JSON.parse(new TextDecoder().decode(bytes.subarray(0, headBytes)));
}

/** It takes over `bytes`, which must start at a multiple of four. */
export function sketchFrom(bytes: Uint8Array): Sketch {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset + headBytes, (bytes.length - headBytes) / 4);
  const colours = words.subarray(0, words.length / 2);
  const nearness = new Float32Array(colours.length).fill(-Infinity);
  for (let at = 0, steps = 0; at < colours.length; at++) {
    if (!(colours[at] & drawnBit)) continue;
    colours[at] ^= drawnBit;
    steps += words[colours.length + at];
    nearness[at] = steps / stepsPerPixel;
  }
  return { ...sketchFactsFrom(bytes), nearness, colours };
}
