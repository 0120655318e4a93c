// A merged cell's value holds for its whole range. Titles are merged too, so it is spread only once the header is known.
import { describeLimits } from "../../limits";
import { isBlankCell, type SheetCell } from "./cell";
import type { Grid, Merge } from "./grid";
import { columnCalled } from "./header";

/** The merges within the rows that are used. Merges do not overlap, so more than a sheet's cells are a damaged file's. */
function mergesOf({ merges, rows }: Grid): Merge[] {
  let cells = 0;
  return merges
    .map((merge) => ({
      rows: { ...merge.rows, last: Math.min(merge.rows.last, rows.length - 1) },
      columns: { ...merge.columns, last: Math.min(merge.columns.last, describeLimits.sheetColumns - 1) },
    }))
    .filter(({ rows, columns }) => rows.first <= rows.last && columns.first <= columns.last)
    .filter(({ rows, columns }) => {
      cells += (rows.last - rows.first + 1) * (columns.last - columns.first + 1);
      return cells <= describeLimits.sheetCells;
    });
}

function set(row: SheetCell[], column: number, cell: SheetCell): void {
  if (cell === "" && column >= row.length) return;
  while (row.length < column) row.push("");
  row[column] = cell;
}

/** The rows with each merged value down its first column. What a merge covers cannot be seen, and is dropped. */
export function mergedDown(grid: Grid): SheetCell[][] {
  if (grid.merges.length === 0) return grid.rows;
  const filled = grid.rows.map((row) => [...row]);
  for (const { rows, columns } of mergesOf(grid)) {
    for (let row = rows.first; row <= rows.last; row++) {
      filled[row].fill("", columns.first, columns.last + 1);
      set(filled[row], columns.first, grid.rows[rows.first][columns.first] ?? "");
    }
  }
  return filled;
}

/** Spreads the values of `mergedDown` across the known columns, in place. Captions are rows of one value across them all. */
export function mergedAcross(
  grid: Grid,
  filled: SheetCell[][],
  headerAt: number,
): { rows: SheetCell[][]; captions: Set<number> } {
  const merges = mergesOf(grid);
  const header = filled[headerAt];
  for (const { rows, columns } of merges.filter(({ rows }) => rows.first <= headerAt && headerAt <= rows.last)) {
    const heading = header[columns.first] ?? "";
    const isFile = columnCalled(heading)?.kind === "file";
    for (let column = columns.first; column <= columns.last && !isFile; column++) set(header, column, heading);
    for (let row = headerAt + 1; row <= rows.last; row++) set(filled[row], columns.first, "");
  }
  const meanings = header.map((heading) => {
    const column = columnCalled(heading);
    return column?.kind === "value" ? column.element.key : column?.kind;
  });
  const distinct = (names: (string | undefined)[]): Set<string | undefined> => new Set(names.filter(Boolean));
  const known = distinct(meanings).size;
  const captions = new Set<number>();
  for (const { rows, columns } of merges.filter(({ rows }) => rows.first > headerAt)) {
    const value = filled[rows.first][columns.first] ?? "";
    const covered = distinct(meanings.slice(columns.first, columns.last + 1));
    const isWide = covered.size > 1 && (covered.has("file") || covered.size === known);
    for (let row = rows.first; row <= rows.last; row++) {
      if (isWide && filled[row].filter((cell) => !isBlankCell(cell)).length === 1) captions.add(row);
      else
        for (let at = columns.first; at <= columns.last; at++)
          if (meanings[at] && meanings[at] !== "uri") set(filled[row], at, value);
    }
  }
  return { rows: filled, captions };
}
