import { phrase } from "../../i18n";
import { Failure } from "../../io";
import { describeLimits } from "../../limits";
import type { SheetCell } from "./cell";

/** From `first` to `last`, both included and counted from 0. */
export interface Span {
  first: number;
  last: number;
}

export interface Merge {
  rows: Span;
  columns: Span;
}

export interface Grid {
  /** The worksheet's name; null for CSV. */
  name: string | null;
  /** A hidden worksheet is not read, and so has no rows. */
  hidden: boolean;
  rows: SheetCell[][];
  hiddenRows: Span[];
  hiddenColumns: Span[];
  merges: Merge[];
}

export function gridOf(name: string | null, rows: SheetCell[][]): Grid {
  return { name, hidden: false, rows, hiddenRows: [], hiddenColumns: [], merges: [] };
}

/** Gathers a workbook's worksheets. Cells come with their positions, so the limits are checked before a gap is filled. */
export class Worksheets {
  readonly grids: Grid[] = [];
  private width = 0;
  private cellsBefore = 0;

  constructor(private readonly fileName: string) {}

  get current(): Grid {
    return this.grids[this.grids.length - 1];
  }

  begin(name: string, hidden: boolean): void {
    this.cellsBefore += (this.current?.rows.length ?? 0) * this.width;
    this.width = 0;
    this.grids.push({ ...gridOf(name, []), hidden });
  }

  put(row: number, column: number, cell: SheetCell): void {
    const { rows, hidden } = this.current;
    if (hidden || cell === "") return;
    this.width = Math.max(this.width, column + 1);
    requireWithinLimits(Math.max(rows.length, row + 1), this.width, this.fileName, this.cellsBefore);
    while (rows.length <= row) rows.push([]);
    while (rows[row].length < column) rows[row].push("");
    rows[row][column] = cell;
  }
}

export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

export function requireWithinLimits(rows: number, columns: number, fileName: string, cellsBefore = 0): void {
  const { sheetRows, sheetColumns, sheetCells } = describeLimits;
  if (rows <= sheetRows && columns <= sheetColumns && cellsBefore + rows * columns <= sheetCells) return;
  const message = phrase(
    "{file} reaches row {rows} and column {columns}; the limits are {sheetRows} rows, {sheetColumns} columns and {sheetCells} cells.",
    { file: fileName, rows, columns, sheetRows, sheetColumns, sheetCells },
  );
  throw new Failure("limit", message, "Delete the rows and columns that are not needed.");
}

export function hasPassword(fileName: string): Failure {
  const message = phrase("{file} has a password.", { file: fileName });
  return new Failure("unsupported", message, "Open it in a spreadsheet and save a copy without the password.");
}
