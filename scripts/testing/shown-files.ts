// Small images and documents, written from their specifications.

/** Each page is 200 × 100 points, with the given content stream and Helvetica as `/F`. */
export function pdfOf(contents: string[], trailer = ""): Buffer {
  const font = "/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>";
  const objects = [
    "<</Type/Catalog/Pages 2 0 R>>",
    `<</Type/Pages/Count ${contents.length}/Kids[${contents.map((_, i) => `${3 + 2 * i} 0 R`).join(" ")}]>>`,
    ...contents.flatMap((content, i) => [
      `<</Type/Page/Parent 2 0 R/MediaBox[0 0 200 100]${font}/Contents ${4 + 2 * i} 0 R>>`,
      `<</Length ${content.length}>>\nstream\n${content}\nendstream`,
    ]),
  ];
  let [text, table] = ["%PDF-1.4\n", `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`];
  objects.forEach((object, i) => {
    table += `${String(text.length).padStart(10, "0")} 00000 n \n`;
    text += `${i + 1} 0 obj\n${object}\nendobj\n`;
  });
  const end = `trailer\n<</Size ${objects.length + 1}/Root 1 0 R${trailer}>>\nstartxref\n${text.length}\n%%EOF\n`;
  return Buffer.from(text + table + end, "latin1");
}

export interface TiffPage {
  width: number;
  height: number;
  /** One strip; by default of 8-bit grey. */
  pixels: number[];
  tags?: Record<number, number>;
}

/** Little-endian, with each directory before its pixels. */
export function tiffOf(pages: TiffPage[]): Uint8Array {
  const parts = [Buffer.from("II*\0\x08\0\0\0", "latin1")];
  let offset = 8;
  pages.forEach(({ width, height, pixels, tags }, page) => {
    const all = { 256: width, 257: height, 258: 8, 259: 1, 262: 1, 273: 0, 278: height, 279: pixels.length, ...tags };
    const entries = Object.entries(all);
    const directory = Buffer.alloc(6 + 12 * entries.length);
    directory.writeUInt16LE(entries.length);
    entries.forEach(([tag, value], i) => {
      directory.writeUInt16LE(Number(tag), 2 + 12 * i);
      directory.writeUInt16LE(tag === "274" ? 3 : 4, 4 + 12 * i);
      directory.writeUInt32LE(1, 6 + 12 * i);
      directory.writeUInt32LE(tag === "273" ? offset + directory.length : value, 10 + 12 * i);
    });
    offset += directory.length + pixels.length;
    directory.writeUInt32LE(page + 1 < pages.length ? offset : 0, directory.length - 4);
    parts.push(directory, Buffer.from(pixels));
  });
  return new Uint8Array(Buffer.concat(parts));
}

export function withOrientation(jpeg: Uint8Array, orientation: number): Buffer {
  const exif = tiffOf([{ width: 0, height: 0, pixels: [], tags: { 274: orientation } }]);
  const header = Buffer.from([0xff, 0xd8, 0xff, 0xe1, 0, 8 + exif.length, ...Buffer.from("Exif\0\0")]);
  return Buffer.concat([header, exif, jpeg.subarray(2)]);
}

/** The markers of a JPEG, without a picture. `frame` is 0xc0 for baseline and 0xc3 for lossless. */
export function jpegMarkers(side: number, frame = 0xc0): Buffer {
  const header = [0xff, frame, 0, 11, 8, side >> 8, side & 255, side >> 8, side & 255, 1, 1, 0x11, 0];
  return Buffer.from([0xff, 0xd8, ...header, 0xff, 0xda, 0, 8, 1, 1, 0, 0, 63, 0, 7, 0xff, 0xd9]);
}

/** The header of a DWG and its table of pictures, which holds this one. */
export function dwgWith(code: number, picture: Uint8Array): Buffer {
  const start = Buffer.alloc(62);
  start.write("AC1027");
  start.writeUInt32LE(32, 13);
  start.write("1f256d07d43628289d57ca3f9d44102b", 32, "hex");
  start.set([1, code], 52);
  start.writeUInt32LE(start.length, 54);
  start.writeUInt32LE(picture.length, 58);
  return Buffer.concat([start, picture]);
}
