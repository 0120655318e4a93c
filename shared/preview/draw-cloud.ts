import { ceilingCut, readableGamma, type PointBatch } from "../cloud";
import type { Vec3 } from "../geometry";
import { cameraAt, projectPoints, spread } from "./camera";
import { Canvas, packRgb, type Interval } from "./canvas";
import type { Picture } from "./png";

/** Stray returns from far away must not shrink the building to a dot. */
const strayShare = 0.004;

// prettier-ignore
const heightColours = [[52, 94, 140], [66, 146, 160], [142, 192, 150], [236, 214, 140], [226, 142, 96]];

/** The cloud from above a corner. A flat ceiling is taken off, so that a scan of rooms shows the rooms. */
export function drawCloud(scans: PointBatch[], pictureWidth: number): Picture | null {
  const xyz = positionsOf(scans);
  if (xyz.length === 0) return null;
  const ends = [0, 1, 2].map((axis) => spread(xyz, 3, axis, strayShare));
  const middle = ends.map(([min, max]) => (min + max) / 2) as Vec3;
  const width = Math.max(ends[0][1] - ends[0][0], ends[1][1] - ends[1][0]);
  const view = projectPoints(xyz, cameraAt(wallAngle(xyz, middle, width) - Math.PI / 3), middle);
  const cut = ceilingCut(xyz, ends[2]) ?? Infinity;
  for (let at = 0; at < xyz.length; at += 3) if (xyz[at + 2] > cut) view.fill(NaN, at, at + 3);

  const canvas = new Canvas(pictureWidth);
  canvas.fit(view, widened(spread(view, 3, 0, strayShare)), widened(spread(view, 3, 1, strayShare)));
  const radius = pointRadius(view, canvas);
  let at = 0;
  for (const scan of scans) {
    const colourOf = colouring(scan, [ends[2][0], Math.min(cut, ends[2][1])]);
    for (let point = 0; point < scan.count; point++, at += 3) {
      canvas.disc(view[at], view[at + 1], view[at + 2], radius, colourOf(point));
    }
  }
  canvas.shade(Math.ceil(1.5 * radius) + 1, 0.35);
  canvas.shade(14, 0.25);
  return canvas.picture();
}

export function positionsOf(scans: PointBatch[]): Float64Array {
  const xyz = new Float64Array(3 * scans.reduce((sum, { count }) => sum + count, 0));
  let at = 0;
  for (const { count, x, y, z } of scans) {
    for (let point = 0; point < count; point++) {
      xyz[at++] = x[point];
      xyz[at++] = y[point];
      xyz[at++] = z[point];
    }
  }
  return xyz;
}

const widened = ([min, max]: Interval): Interval => [min - 0.04 * (max - min), max + 0.04 * (max - min)];

/** The turn, within 45° either way, at which the points crowd most into a few lines of the plan: that of the walls. */
function wallAngle(xyz: Float64Array, [middleX, middleY]: Vec3, widthMetres: number): number {
  const bins = 256;
  const step = 3 * Math.ceil(xyz.length / 3 / 5000);
  const binsPerMetre = bins / (1.5 * widthMetres);
  let best = { angle: 0, crowding: 0 };
  for (let degrees = -45; degrees < 45; degrees += 2) {
    const angle = (degrees * Math.PI) / 180;
    const [cos, sin] = [binsPerMetre * Math.cos(angle), binsPerMetre * Math.sin(angle)];
    const [along, across] = [new Uint32Array(bins), new Uint32Array(bins)];
    let crowding = 0;
    for (let at = 0; at < xyz.length; at += step) {
      const x = xyz[at] - middleX;
      const y = xyz[at + 1] - middleY;
      crowding += along[(x * cos + y * sin + bins / 2) & (bins - 1)]++;
      crowding += across[(y * cos - x * sin + bins / 2) & (bins - 1)]++;
    }
    if (crowding > best.crowding) best = { angle, crowding };
  }
  return best.angle;
}

/** Large enough for the points to close into surfaces, judged by how many share a patch of the picture. */
function pointRadius(view: Float32Array, { width, height }: Canvas): number {
  const patch = 32;
  const patches = new Set<number>();
  let points = 0;
  for (let at = 0; at < view.length; at += 3) {
    if (!(view[at] >= 0 && view[at] < width && view[at + 1] >= 0 && view[at + 1] < height)) continue;
    patches.add(Math.floor(view[at + 1] / patch) * width + Math.floor(view[at] / patch));
    points++;
  }
  return Math.min(9, Math.max(1.5, 1.5 * patch * Math.sqrt(patches.size / Math.max(1, points))));
}

/** Colour if it varies, else height, lightened by intensity where there is one. */
function colouring({ z, colour: rgb, intensity }: PointBatch, [bottom, top]: Interval): (point: number) => number {
  if (rgb?.some((value, at) => value !== rgb[at % 3])) {
    const tones = lifted(spread(rgb, 3, 1, 0.5)[0]);
    return (point) => packRgb(tones[rgb[3 * point]], tones[rgb[3 * point + 1]], tones[rgb[3 * point + 2]]);
  }
  const [weak, strong] = intensity ? spread(intensity, 1, 0, 0.02) : [0, 0];
  const share = (value: number, min: number, max: number): number =>
    Math.max(0, Math.min(1, (value - min) / (max - min))) || 0;
  return (point) => {
    const place = share(z[point], bottom, top) * (heightColours.length - 1);
    const [below, above] = [heightColours[Math.floor(place)], heightColours[Math.ceil(place)]];
    const light = intensity && strong > weak ? 0.55 + 0.45 * share(intensity[point], weak, strong) : 1;
    const channel = (at: number): number => light * (below[at] + (above[at] - below[at]) * (place % 1));
    return packRgb(channel(0), channel(1), channel(2));
  };
}

function lifted(median: number): Uint8Array {
  const gamma = readableGamma(median);
  return Uint8Array.from({ length: 256 }, (_, tone) => Math.round(255 * (tone / 255) ** gamma));
}
