import { phrase, type Message } from "../../i18n";
import { excerpt } from "../../io";
import { isBlankCell, shownText, type SheetCell } from "./cell";
import { columnLetters, type Grid, type Span } from "./grid";
import { columnCalled, findHeader, isOtherFileHeading, type SheetColumn } from "./header";
import { mergedAcross, mergedDown } from "./merges";

export interface TableRow {
  /** Counted from 0, as the columns are. */
  at: number;
  cells: SheetCell[];
  hidden: boolean;
  /** One cell, merged across the table. */
  isCaption: boolean;
}

/** A worksheet from its header on. Where labels run down a column it is turned, so that they are its header. */
export interface Table {
  sheet: string | null;
  turned: boolean;
  headings: string[];
  columns: (SheetColumn | null)[];
  hiddenColumns: boolean[];
  headerAt: number;
  rows: TableRow[];
}

export function tableOf(grid: Grid, turned: boolean, headerAt?: number): Table | null {
  const filled = mergedDown(grid);
  headerAt ??= findHeader(filled)?.row;
  if (headerAt === undefined) return null;
  const { rows, captions } = mergedAcross(grid, filled, headerAt);
  const headings = rows[headerAt].map((cell) => shownText(cell).trim());
  const columns = headings.map(columnCalled);
  const otherFile = headings.findIndex(isOtherFileHeading);
  if (otherFile >= 0 && !columns.some((column) => column?.kind === "file")) columns[otherFile] = { kind: "file" };

  const repeatsHeader = (cells: SheetCell[]): boolean =>
    headings.length > 1 && headings.every((heading, at) => heading === shownText(cells[at]).trim());
  const hiddenRows = flagsOf(grid.hiddenRows, rows.length);
  const body = rows
    .map((cells, at) => ({ at, cells, hidden: hiddenRows[at], isCaption: captions.has(at) }))
    .slice(headerAt + 1)
    .filter(({ cells }) => !cells.every(isBlankCell) && !repeatsHeader(cells));
  const hiddenColumns = flagsOf(grid.hiddenColumns, widthOf(rows));
  return { sheet: grid.name, turned, headings, columns, hiddenColumns, headerAt, rows: body };
}

export const widthOf = (rows: SheetCell[][]): number => rows.reduce((widest, row) => Math.max(widest, row.length), 0);

function flagsOf(spans: Span[], length: number): boolean[] {
  const flags = new Array<boolean>(length).fill(false);
  for (const { first, last } of spans) flags.fill(true, Math.max(0, first), Math.max(0, last + 1));
  return flags;
}

export const fileColumnOf = ({ columns }: Table): number => columns.findIndex((column) => column?.kind === "file");

/** A cell of the table, as a spreadsheet calls it. */
export function placeOf({ sheet, headings, turned }: Table, rowAt: number, columnAt: number): Message {
  const [row, column] = turned ? [columnAt + 1, rowAt] : [rowAt + 1, columnAt];
  const cell = `${sheet ? `${excerpt(sheet)}!` : ""}${columnLetters(column)}${row}`;
  const heading = excerpt(headings[columnAt] ?? "");
  if (!heading) return phrase("Row {row} ({cell})", { row, cell });
  return turned
    ? phrase("Row {row}, “{heading}” ({cell})", { row, heading, cell })
    : phrase("Row {row}, column “{heading}” ({cell})", { row, heading, cell });
}
