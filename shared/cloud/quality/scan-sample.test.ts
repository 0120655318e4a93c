import fc from "fast-check";
import { expect, it } from "vitest";
import { surveyLimits } from "../../limits";
import { qualitySampleSize } from "./scan-sample";

const { qualityPoints, qualityPointsPerScan, qualityOutlinePoints } = surveyLimits;
const sizes = (scans: number, points: number) =>
  Array.from({ length: scans }, (_, i) => qualitySampleSize(scans, points, i));

it("samples every scan closely in a file of up to 100", () => {
  expect(Math.min(...sizes(100, 1e6))).toBe(qualityPointsPerScan.least);
});

it("keeps the close samples within the limit, however many scans and points there are", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 10_000 }), fc.double({ min: 0, max: 1e11, noNaN: true }), (scans, points) => {
      const close = sizes(scans, points).filter((size) => size > qualityOutlinePoints);
      expect(close.length).toBeGreaterThanOrEqual(Math.min(scans, 90));
      expect(close.reduce((sum, size) => sum + size)).toBeLessThan(1.02 * qualityPoints.most);
    }),
  );
});
