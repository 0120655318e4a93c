const readableTone = 90;
const strongestLift = 0.45;

/**
 * The exponent of a tone curve that brings a scan of a dark room up to where its shapes can be seen; 1 for a scan that
 * is light enough. `medianTone` runs from 0 to 255.
 */
export function readableGamma(medianTone: number): number {
  if (!(medianTone < readableTone)) return 1;
  return Math.max(strongestLift, Math.log(readableTone / 255) / Math.log(medianTone / 255));
}
