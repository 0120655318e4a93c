import { phrase } from "../../i18n";
import { Failure } from "../../io";
import { describeLimits } from "../../limits";

/** A number is a workbook's numeric cell, which has no spelling to misread. */
export type SheetCell = string | number;

export interface Grid {
  /** The worksheet's name; null for CSV. */
  name: string | null;
  rows: SheetCell[][];
}

export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

export function requireWithinLimits(rows: number, columns: number, fileName: string): void {
  const { sheetRows, sheetColumns, sheetCells } = describeLimits;
  if (rows <= sheetRows && columns <= sheetColumns && rows * columns <= sheetCells) return;
  const message = phrase(
    "{file} reaches row {rows} and column {columns}; the limits are {sheetRows} rows, {sheetColumns} columns and {sheetCells} cells.",
    { file: fileName, rows, columns, sheetRows, sheetColumns, sheetCells },
  );
  throw new Failure("limit", message, "Delete the rows and columns that are not needed.");
}
