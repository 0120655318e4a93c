import writeXlsxFile, { type SheetData } from "write-excel-file/universal";

export interface Worksheet {
  name: string;
  rows: string[][];
  widths: number[];
}

/** Every cell is text, and is formatted as text, so none is or becomes a formula, a number or a date. */
export async function writeXlsx(worksheets: Worksheet[]): Promise<Uint8Array> {
  const cells = (rows: string[][]): SheetData =>
    rows.map((row, at) =>
      row.map((text) => ({
        type: String,
        format: "@",
        value: literal(text),
        fontWeight: at === 0 ? "bold" : undefined,
      })),
    );
  const sheets = worksheets.map(({ name, rows, widths }) => ({
    sheet: name,
    data: cells(rows),
    columns: widths.map((width) => ({ width })),
    stickyRowsCount: 1,
  }));
  return new Uint8Array(await (await writeXlsxFile(sheets).toBlob()).arrayBuffer());
}

/**
 * Spreadsheets decode `_x0041_` to a letter, so such an underscore is itself encoded. So are the characters that the
 * library would drop, and the start of words such as `constructor`, which it mistakes in its table of strings.
 */
function literal(text: string): string {
  const encoded = (units: string): string =>
    units.replace(/[^]/g, (unit) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`);
  if (text in Object.prototype) return encoded(text[0]) + text.slice(1);
  return text.replace(/_(?=x[\da-f]{4})|[^\P{Cc}\t\n]|[\ufffd\p{Noncharacter_Code_Point}]/giu, encoded);
}
