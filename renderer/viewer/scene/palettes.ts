import { DataTexture, LinearFilter, Vector3 } from "three";

// The shaders and the legends read the same stops. The ramps change steadily in lightness, so they do not rely on hue.

export const heightRamp: string[] = ["#3b2a80", "#2f68b0", "#1fa39a", "#7fce5c", "#f7e445"];
export const intensityRamp: string[] = ["#141414", "#f2f2f2"];
/** From the tolerance to the farthest distance. */
export const distanceRamp: string[] = ["#ffd23f", "#f2701d", "#d21f3c", "#7d1461"];
export const withinToleranceColour = "#5aa7d6";
export const notModelled = "#9a9da3";
export const coverageColours = { gap: "#e0263c", thin: "#f5b50a", scanned: "#3d9bd6" } as const;

const scanPalette = "4e9be6 f28e2b 59b85f e15759 a47be0 e8c93a 3cc4c0 f08fc0 a5784f 9cc93f 5a63d8 c9469b".split(" ");

export function scanColour(index: number): string {
  return `#${scanPalette[index % scanPalette.length]}`;
}

export function colourChannels(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

/** Stays in sRGB, as every colour in the shaders does. */
export function shaderColour(colour: string): Vector3 {
  return new Vector3(...colourChannels(colour)).divideScalar(255);
}

export function rampTexture(stops: string[]): DataTexture {
  const texture = new DataTexture(
    new Uint8Array(stops.flatMap((stop) => [...colourChannels(stop), 255])),
    stops.length,
    1,
  );
  texture.magFilter = texture.minFilter = LinearFilter;
  texture.needsUpdate = true;
  return texture;
}
