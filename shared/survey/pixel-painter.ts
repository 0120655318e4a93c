import type { Painter } from "./draw-plan";

/** Capitals as a draughtsman's pen draws them. Each pair of digits is a corner, 0 to 4 across and 0 to 6 down. */
// prettier-ignore
const strokes: Record<string, string> = {
  A: "062046 1434", B: "003041423303 334445360600", C: "4130100105163645", D: "00304145360600", E: "40000646 0333",
  F: "400006 0333", G: "41301001051636454323", H: "0006 4046 0343", I: "1030 2026 1636", J: "4045361605",
  K: "0006 400346", L: "000646", M: "0600234046", N: "06004640", O: "103041453616050110", P: "06003041423303",
  Q: "103041453616050110 2446", R: "06003041423303 2346", S: "413010010213334445361605", T: "0040 2026",
  U: "000516364540", V: "002640", W: "0016223640", X: "0046 4006", Y: "002340 2326", Z: "00400646",
  0: "103041453616050110", 1: "112026 1636", 2: "01103041420646", 3: "01103041423323 334445361605", 4: "36300444",
  5: "400003334445361605", 6: "30100105163645443303", 7: "004016", 8: "103041423313020110 1304051636454433",
  9: "16364541301001021343", ".": "2626", ",": "2517", ":": "2222 2525", "-": "1333", "!": "2023 2626",
  "?": "01103041422324 2626",
};

const unitsPerSize = 1 / 8.5;
const advanceUnits = 5.8;

/** Draws a plan where there is no window to draw in. It has one lettering, of English capitals and digits. */
export class PixelPainter implements Painter {
  readonly width: number;
  readonly height: number;
  readonly rgba: Uint8Array;

  /** `zoom` is the picture's pixels for each pixel of the drawing. */
  constructor(
    size: { width: number; height: number },
    private readonly zoom: number,
  ) {
    this.width = Math.round(size.width * zoom);
    this.height = Math.round(size.height * zoom);
    this.rgba = new Uint8Array(4 * this.width * this.height).fill(255);
  }

  box(x: number, y: number, width: number, height: number, colour: string): void {
    this.fill([x, y, x + width, y + height], colour, () => 1);
  }

  disc(x: number, y: number, radius: number, colour: string): void {
    this.line(x, y, x, y, radius, colour);
  }

  text(text: string, x: number, y: number, size: number, colour: string): void {
    const unit = size * unitsPerSize;
    [...text.toUpperCase()].forEach((letter, place) => {
      for (const stroke of strokes[letter]?.split(" ") ?? []) {
        const across = (i: number): number => x + (place * advanceUnits + Number(stroke[i])) * unit;
        const down = (i: number): number => y + (Number(stroke[i + 1]) - 3) * unit;
        for (let i = 2; i < stroke.length; i += 2) {
          this.line(across(i - 2), down(i - 2), across(i), down(i), unit / 2, colour);
        }
      }
    });
  }

  widthOf(text: string, size: number): number {
    return Math.max(0, (text.length - 1) * advanceUnits + 4) * size * unitsPerSize;
  }

  private line(fromX: number, fromY: number, toX: number, toY: number, radius: number, colour: string): void {
    const [alongX, alongY, rim] = [toX - fromX, toY - fromY, radius + 1];
    const [left, right] = [Math.min(fromX, toX) - rim, Math.max(fromX, toX) + rim];
    const [top, bottom] = [Math.min(fromY, toY) - rim, Math.max(fromY, toY) + rim];
    this.fill([left, top, right, bottom], colour, (x, y) => {
      const share = ((x - fromX) * alongX + (y - fromY) * alongY) / (alongX ** 2 + alongY ** 2) || 0;
      const nearest = Math.min(1, Math.max(0, share));
      const distance = Math.hypot(x - fromX - nearest * alongX, y - fromY - nearest * alongY);
      return Math.min(1, Math.max(0, (radius - distance) * this.zoom + 0.5));
    });
  }

  private fill(edges: number[], colour: string, coverAt: (x: number, y: number) => number): void {
    const { rgba, zoom } = this;
    const [left, top, right, bottom] = edges.map((edge) => Math.max(0, Math.round(edge * zoom)));
    const channels = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
    for (let row = top; row < Math.min(this.height, bottom); row++) {
      for (let column = left; column < Math.min(this.width, right); column++) {
        const cover = coverAt((column + 0.5) / zoom, (row + 0.5) / zoom);
        const at = 4 * (row * this.width + column);
        for (let i = 0; i < 3; i++) rgba[at + i] += Math.round((channels[i] - rgba[at + i]) * cover);
      }
    }
  }
}
