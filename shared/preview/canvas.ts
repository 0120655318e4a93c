import type { Picture } from "./png";

/** Drawn this many times larger and then averaged, which smooths the edges. */
const oversampling = 2;
const margin = 0.05;
const farAway = -Infinity;

export type Interval = [min: number, max: number];

/** Colours and a depth buffer. What is not drawn stays transparent, so the picture suits a light or a dark page. */
export class Canvas {
  readonly width: number;
  readonly height: number;
  /** In pixels, like the other two axes. */
  readonly nearness: Float32Array;
  /** 0xRRGGBB. */
  readonly colours: Int32Array;

  constructor(pictureWidth: number) {
    this.width = oversampling * pictureWidth;
    this.height = 0.75 * this.width;
    this.nearness = new Float32Array(this.width * this.height).fill(farAway);
    this.colours = new Int32Array(this.width * this.height);
  }

  /** The pixels for a unit at which the given extent fills the canvas. */
  scaleFor([left, right]: Interval, [top, bottom]: Interval): number {
    const fitting = (1 - 2 * margin) * Math.min(this.width / (right - left), this.height / (bottom - top));
    return Number.isFinite(fitting) ? fitting : 1;
  }

  /** Scales projected points to pixels, in place, so that the given extent fills the canvas. */
  fit(view: Float32Array, [left, right]: Interval, [top, bottom]: Interval): void {
    const scale = this.scaleFor([left, right], [top, bottom]);
    for (let at = 0; at < view.length; at += 3) {
      view[at] = (view[at] - (left + right) / 2) * scale + this.width / 2;
      view[at + 1] = (view[at + 1] - (top + bottom) / 2) * scale + this.height / 2;
      view[at + 2] *= scale;
    }
  }

  disc(x: number, y: number, nearness: number, radius: number, colour: number): void {
    const lastRow = Math.min(this.height - 1, y + radius);
    for (let row = Math.max(0, Math.ceil(y - radius)); row <= lastRow; row++) {
      const half = Math.sqrt(radius * radius - (row - y) * (row - y));
      const last = row * this.width + Math.min(this.width - 1, x + half);
      for (let at = row * this.width + Math.max(0, Math.ceil(x - half)); at <= last; at++) {
        if (nearness <= this.nearness[at]) continue;
        this.nearness[at] = nearness;
        this.colours[at] = colour;
      }
    }
  }

  /** `a`, `b` and `c` are where the corners start in `view`. */
  triangle(view: Float32Array, a: number, b: number, c: number, colour: number): void {
    const [ax, ay] = [view[a], view[a + 1]];
    const [ux, uy, vx, vy] = [view[b] - ax, view[b + 1] - ay, view[c] - ax, view[c + 1] - ay];
    const area = ux * vy - uy * vx;
    if (!(Math.abs(area) > 1e-9)) return;
    const [towardsB, towardsC] = [view[b + 2] - view[a + 2], view[c + 2] - view[a + 2]];
    const firstColumn = Math.max(0, Math.ceil(ax + Math.min(0, ux, vx)));
    const lastColumn = Math.min(this.width - 1, ax + Math.max(0, ux, vx));
    const lastRow = Math.min(this.height - 1, ay + Math.max(0, uy, vy));
    for (let row = Math.max(0, Math.ceil(ay + Math.min(0, uy, vy))); row <= lastRow; row++) {
      let hasEntered = false;
      for (let column = firstColumn; column <= lastColumn; column++) {
        const u = ((column - ax) * vy - (row - ay) * vx) / area;
        const v = (ux * (row - ay) - uy * (column - ax)) / area;
        if (u < -1e-5 || v < -1e-5 || u + v > 1 + 1e-5) {
          if (hasEntered) break;
          continue;
        }
        hasEntered = true;
        const at = row * this.width + column;
        const nearness = view[a + 2] + u * towardsB + v * towardsC;
        if (nearness <= this.nearness[at]) continue;
        this.nearness[at] = nearness;
        this.colours[at] = colour;
      }
    }
  }

  /**
   * Darkens each pixel by how far it lies behind the line between its opposite neighbours, `reach` pixels off. That
   * leaves planes as they are, and shades steps, corners and outlines, as eye-dome lighting does.
   */
  shade(reach: number, strength: number): void {
    const { width, nearness, colours } = this;
    const vertical = reach * width;
    for (let at = vertical; at < nearness.length - vertical; at++) {
      const own = nearness[at];
      if (own === farAway) continue;
      const across = hollow(nearness[at - reach] + nearness[at + reach] - 2 * own, reach);
      const along = hollow(nearness[at - vertical] + nearness[at + vertical] - 2 * own, reach);
      if (across + along > 0.02) colours[at] = dimmed(colours[at], 1 - (strength * (across + along)) / 2);
    }
  }

  /** Null if nothing was drawn. */
  picture(): Picture | null {
    const [width, height] = [this.width / oversampling, this.height / oversampling];
    const rgba = new Uint8Array(4 * width * height);
    let isEmpty = true;
    for (let pixel = 0; pixel < width * height; pixel++) {
      const corner = oversampling * (Math.floor(pixel / width) * this.width + (pixel % width));
      let red = 0;
      let green = 0;
      let blue = 0;
      let drawn = 0;
      for (let part = 0; part < oversampling * oversampling; part++) {
        const at = corner + Math.floor(part / oversampling) * this.width + (part % oversampling);
        if (this.nearness[at] === farAway) continue;
        red += this.colours[at] >> 16;
        green += (this.colours[at] >> 8) & 255;
        blue += this.colours[at] & 255;
        drawn++;
      }
      if (drawn === 0) continue;
      isEmpty = false;
      rgba[4 * pixel] = red / drawn;
      rgba[4 * pixel + 1] = green / drawn;
      rgba[4 * pixel + 2] = blue / drawn;
      rgba[4 * pixel + 3] = (255 * drawn) / (oversampling * oversampling);
    }
    return isEmpty ? null : { width, height, rgba };
  }
}

/** From 0 on a plane to 1 in a deep corner. An outline gets a fine line only. */
function hollow(depth: number, reach: number): number {
  if (depth === farAway) return reach <= oversampling ? 1 : 0;
  return depth > 0 ? depth / (depth + 2 * reach) : 0;
}

export const packRgb = (red: number, green: number, blue: number): number => (red << 16) | (green << 8) | blue;

export function dimmed(colour: number, factor: number): number {
  return packRgb((colour >> 16) * factor, ((colour >> 8) & 255) * factor, (colour & 255) * factor);
}
