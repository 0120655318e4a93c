import { Failure } from "../../io/failure";
import { describeLimits } from "../../limits";

/** A number is a workbook's numeric cell, which has no spelling to misread. */
export type Cell = string | number;

export interface Grid {
  /** The worksheet's name; null for CSV. */
  name: string | null;
  rows: Cell[][];
}

export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

export function requireWithinLimits(rows: number, columns: number, fileName: string): void {
  const { sheetRows, sheetColumns, sheetCells } = describeLimits;
  if (rows <= sheetRows && columns <= sheetColumns && rows * columns <= sheetCells) return;
  const message = `${fileName} reaches row ${rows} and column ${columns}; the limits are ${sheetRows} rows, ${sheetColumns} columns and ${sheetCells} cells.`;
  throw new Failure("limit", message, "Delete the rows and columns that are not needed.");
}
