import { phrase, type Message } from "../../i18n";
import { strFromU8, unzipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import writeXlsxFile, { type SheetData } from "write-excel-file/universal";
import { Failure } from "../../io";
import { describeLimits } from "../../limits";
import { requireWithinLimits, type SheetCell, type Grid } from "./grid";

export async function readXlsx(bytes: Uint8Array, fileName: string): Promise<Grid[]> {
  try {
    checkWorkbook(bytes, fileName);
    const sheets = await readXlsxFile(new Uint8Array(bytes).buffer, { trim: false });
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(toCell)) }));
  } catch (error) {
    if (error instanceof Failure) throw error;
    const cause = error instanceof Error ? error.message.slice(0, 200) : String(error);
    throw unreadable(fileName, cause);
  }
}

/** The library fills every gap up to the farthest cell, and reads a formula's error as an empty cell. */
function checkWorkbook(bytes: Uint8Array, fileName: string): void {
  let unpacked = 0;
  const parts = unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      const isXml = /\.(xml|rels)$/.test(name);
      if (isXml) unpacked += originalSize;
      if (unpacked <= describeLimits.workbookBytes) return isXml;
      throw new Failure(
        "limit",
        phrase("{file} unpacks to more than {limit} bytes.", { file: fileName, limit: describeLimits.workbookBytes }),
        "Save the sheet alone, or as CSV.",
      );
    },
  });
  if (!Object.keys(parts).some((name) => /workbook\.xml$/.test(name))) {
    throw new Failure(
      "unsupported",
      phrase("{file} is a ZIP file, but not an XLSX workbook.", { file: fileName }),
      "Save the sheet as XLSX or CSV.",
    );
  }
  for (const part of Object.values(parts)) checkCells(strFromU8(part), fileName);
}

function checkCells(xml: string, fileName: string): void {
  let [rows, columns] = [0, 1];
  for (const [tag, name] of xml.matchAll(/<(?:\w+:)?(c|row)\s[^<>]*>/g)) {
    const [, letters = "", row = ""] = /\sr\s*=\s*["']([^"'\d]*)([^"']*)/.exec(tag) ?? [];
    // Excel formats whole rows and columns by writing empty cells, which are never filled in.
    if (name === "c" && tag.endsWith("/>")) continue;
    if (Number(row) > 2 ** 20 || Number.isNaN(Number(row))) {
      throw unreadable(fileName, phrase("row {row} cannot exist", { row }));
    }
    if (name === "row") continue;
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
    if (/\st=["']e["']/.test(tag)) {
      throw new Failure(
        "invalid",
        phrase("{file}: the cell {cell} holds a formula's error.", { file: fileName, cell: letters + row }),
        "Correct or empty that cell.",
      );
    }
  }
  requireWithinLimits(rows, columns, fileName);
}

function toCell(value: unknown): SheetCell {
  // A workbook holds 15 digits; those beyond are the noise of binary fractions.
  if (typeof value === "number") return Number.isInteger(value) ? value : Number(value.toPrecision(15));
  if (!(value instanceof Date)) return String(value ?? "");
  // A workbook's times have no zone. The library hands them over as if they were UTC.
  const rounded = new Date(Math.round(value.getTime() / 1000) * 1000);
  return rounded.toISOString().replace(/(T00:00:00)?\.000Z$/, "");
}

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

function unreadable(fileName: string, cause: Message | string): Failure {
  const message = phrase("{file} cannot be read as an XLSX workbook ({cause}).", { file: fileName, cause });
  return new Failure("damaged", message, "Open it in a spreadsheet and save it as XLSX or CSV.");
}
