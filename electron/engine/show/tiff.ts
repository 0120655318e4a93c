import UTIF, { type IFD } from "utif2";
import type { ShownPixels } from "../../../shared/contract";
import { phrase } from "../../../shared/i18n";
import { Failure } from "../../../shared/io";
import { showLimits } from "../../../shared/limits";
import { directoriesOf, tiffTags } from "./tiff-directories";

const tags = {
  width: 256,
  height: 257,
  bits: 258,
  compression: 259,
  colours: 262,
  bitOrder: 266,
  stripOffsets: 273,
  samples: 277,
  stripBytes: 279,
  planes: 284,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileBytes: 325,
  sampleFormat: 339,
};
const valuesOf = (page: IFD, tag: keyof typeof tags): number[] => (page[`t${tags[tag]}`] as number[]) ?? [];
const valueOf = (page: IFD, tag: keyof typeof tags, usual: number): number => valuesOf(page, tag)[0] ?? usual;

const headerBytes = 8;
const jpeg = 7;
const fax = [2, 3, 4];
/** None, the three of fax machines, LZW, JPEG, the two of Deflate, and PackBits. */
const compressions = [1, ...fax, 5, jpeg, 8, 32946, 32773];
/** The bits of a sample that the decoder handles, for two kinds of grey, RGB, a palette and CMYK. */
const depths: Record<number, number[]> = { 0: [1, 4, 8, 16], 1: [1, 2, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 5: [8] };
const [rgb, yCbCr] = [2, 6];

const damaged = (): Failure => new Failure("damaged", phrase("The image is damaged or incomplete."));
const unsupported = (): Failure =>
  new Failure("unsupported", phrase("This TIFF stores its pixels in a way that Datestone cannot decode."));

/** Where the decoder does not know a layout or runs out of bytes, it draws nonsense and says nothing. */
function requireDecodable(page: IFD, fileBytes: number): void {
  const [width, height] = [valueOf(page, "width", 0), valueOf(page, "height", 0)];
  const [bits, samples] = [valueOf(page, "bits", 1), valueOf(page, "samples", 1)];
  const isTiled = valuesOf(page, "tileWidth").length > 0;
  const offsets = valuesOf(page, isTiled ? "tileOffsets" : "stripOffsets");
  const lengths = valuesOf(page, isTiled ? "tileBytes" : "stripBytes");
  if (!(width > 0 && height > 0 && samples > 0 && offsets.length > 0)) throw damaged();

  const tilePixels = valueOf(page, "tileWidth", 0) * valueOf(page, "tileHeight", 0);
  if ((Math.max(width * height, tilePixels) * bits * samples) / 8 > showLimits.tiffPixelBytes) {
    const message = phrase("The image has {width} × {height} pixels, which is too many to show.", { width, height });
    throw new Failure("limit", message);
  }
  if (offsets.some((offset, i) => offset + (lengths[i] ?? 0) > fileBytes)) throw damaged();

  const [compression, stated] = [valueOf(page, "compression", 1), valueOf(page, "colours", 0)];
  const colours = compression === jpeg && stated === yCbCr ? rgb : stated;
  const mostSamples = [1, bits === 8 ? 2 : 1, 4, bits === 8 ? 2 : 1, 0, 5][colours];
  const isKnown = compressions.includes(compression) && depths[colours]?.includes(bits) && samples <= mostSamples;
  const isPlanar = samples > 1 && valueOf(page, "planes", 1) !== 1;
  if (!isKnown || isPlanar || valueOf(page, "sampleFormat", 1) !== 1) throw unsupported();
  if (colours === rgb && samples < 3) throw unsupported();
}

/** The decoder heeds the order of the bits in a byte only for a fax. No tag is read after this, so all may be turned. */
function putHighBitsFirst(page: IFD, bytes: Uint8Array): void {
  if (valueOf(page, "bitOrder", 1) !== 2 || [...fax, jpeg].includes(valueOf(page, "compression", 1))) return;
  const reverse = (byte: number): number => parseInt([...byte.toString(2).padStart(8, "0")].reverse().join(""), 2);
  const reversed = Uint8Array.from({ length: 256 }, (_, byte) => reverse(byte));
  for (let at = headerBytes; at < bytes.length; at++) bytes[at] = reversed[bytes[at]];
}

/** Averages squares of pixels, a row of squares at a time: a scanned plan in full would take gigabytes. */
function scaleDown(page: IFD, side: number): Pick<ShownPixels, "rgba" | "width" | "height"> {
  const step = Math.ceil(Math.max(page.width, page.height) / side);
  const [width, height] = [Math.ceil(page.width / step), Math.ceil(page.height / step)];
  const rowBytes = Math.ceil((page.width * valueOf(page, "bits", 1) * valueOf(page, "samples", 1)) / 8);
  if (page.data.length < rowBytes * page.height) throw damaged();
  const rgba = new Uint8ClampedArray(width * height * 4);
  const sums = new Float64Array(width * 4);
  for (let y = 0; y < height; y++) {
    const rows = Math.min(step, page.height - y * step);
    const data = page.data.slice(y * step * rowBytes, (y * step + rows) * rowBytes);
    const band = UTIF.toRGBA8({ ...page, height: rows, data });
    sums.fill(0);
    for (let from = 0, row = 0; row < rows; row++) {
      for (let x = 0; x < page.width; x++, from += 4) {
        const to = 4 * ((x / step) | 0);
        sums[to] += band[from];
        sums[to + 1] += band[from + 1];
        sums[to + 2] += band[from + 2];
        sums[to + 3] += band[from + 3];
      }
    }
    for (let i = 0; i < sums.length; i++) {
      rgba[y * sums.length + i] = sums[i] / (rows * Math.min(step, page.width - (i >> 2) * step));
    }
  }
  return { rgba, width, height };
}

/** One page, from 1, with no side longer than `side`. `bytes` must fill its buffer, and is changed. */
export function decodeTiff(bytes: Uint8Array, pageNumber: number, side: number): ShownPixels {
  const isBigTiff = bytes[2] + bytes[3] === 43;
  if (isBigTiff) throw unsupported();
  const all = directoriesOf(bytes);
  // Overviews and masks are no pages.
  const whole = all.filter(({ numbers }) => ((numbers.get(tiffTags.subfileType) ?? 0) & 0b101) === 0);
  const pages = whole.length > 0 ? whole : all;
  const directory = pages[pageNumber - 1];
  if (!directory) throw damaged();

  // The decoder is to see this page alone.
  const buffer = bytes.buffer as ArrayBuffer;
  new DataView(buffer).setUint32(4, directory.offset, bytes[0] === 0x49);
  new DataView(buffer).setUint32(directory.link, 0);
  try {
    const [page] = UTIF.decode(buffer);
    requireDecodable(page, bytes.length);
    putHighBitsFirst(page, bytes);
    UTIF.decodeImage(buffer, page);
    const full = { width: page.width, height: page.height };
    const orientation = directory.numbers.get(tiffTags.orientation) ?? 1;
    return { kind: "pixels", ...scaleDown(page, side), full, orientation, pages: pages.length };
  } catch (error) {
    throw error instanceof Failure ? error : damaged();
  }
}
