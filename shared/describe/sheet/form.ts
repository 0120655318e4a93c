// A form has its labels down a column and the values beside them, as is natural for one building.
import { nameKey } from "../../i18n";
import { describeLimits } from "../../limits";
import { isBlankCell, shownText, type SheetCell } from "./cell";
import { requireWithinLimits, type Grid } from "./grid";
import { columnCalled } from "./header";
import { fileColumnOf, tableOf, widthOf, type Table, type TableRow } from "./table";

const valueCaption = /^(values?|entry|yourentry|answer|wert|werte|angaben?|eintrag|eingabe|inhalt|antwort)\d*$/;
const labelCaption = /^(field|element|label|property|attribute|item|key|feld|feldname|merkmal|eigenschaft|attribut)$/;

export interface Form {
  /** With a row for each column of values. */
  table: Table;
  /** The other columns beside the labels: remarks, examples or units. */
  asides: TableRow[];
}

/** The worksheet as a form, if its first known column names more elements than its header does. */
export function formIn(grid: Grid, upright: Table, fileName: string): Form | null {
  const first = upright.columns.findIndex(Boolean);
  const top = grid.rows.slice(0, describeLimits.sheetColumns);
  const labelsAt = (at: number): number => {
    const columns = top.flatMap((row) => columnCalled(row[at] ?? "") ?? []);
    return new Set(columns.map((column) => (column.kind === "file" ? column.kind : column.element))).size;
  };
  const hasValues = top.some((row) => !row.slice(first + 1).every(isBlankCell));
  if (labelsAt(first) <= upright.columns.filter(Boolean).length || !hasValues) return null;
  requireWithinLimits(widthOf(grid.rows), grid.rows.length, fileName);

  // A form may give each element's name and then its label.
  const labelAt = labelsAt(first + 1) * 2 > labelsAt(first) && labelsAt(first + 1) > 1 ? first + 1 : first;
  const table = tableOf(turned(grid), true, first);
  if (!table) return null;
  const beside = table.rows.filter(({ at }) => at > labelAt);
  const firstLabel = table.columns.findIndex(Boolean);
  const captionAt = table.headings.findIndex(
    (heading, at) =>
      at < firstLabel && (labelCaption.test(nameKey(heading)) || beside.some(({ cells }) => isValueCaption(cells[at]))),
  );
  const headed = beside.filter(({ cells }) => isValueCaption(cells[captionAt]));
  const shown = beside.filter(({ hidden }) => !hidden);
  const isList = fileColumnOf(table) >= 0;
  // Among several captioned columns, the first may as well hold examples.
  const unheaded = isList ? beside : captionAt >= 0 && shown.length > 1 ? [] : shown.slice(0, 1);
  const values = headed.length > 0 ? headed : unheaded;

  // Titles and the headings of sections stand among the labels, with nothing beside them.
  const isTitle = (at: number): boolean =>
    !table.columns[at] &&
    (at <= captionAt ||
      (at < firstLabel && !table.headings[at]) ||
      beside.every(({ cells }) => isBlankCell(cells[at])));
  const titles = Array.from({ length: grid.rows.length }, (_, at) => isTitle(at));
  const withoutTitles = (row: TableRow): TableRow => ({
    ...row,
    cells: row.cells.map((cell, at) => (titles[at] ? "" : cell)),
  });
  return {
    table: {
      ...table,
      headings: table.headings.map((heading, at) => (titles[at] ? "" : heading)),
      rows: values.map(withoutTitles),
    },
    asides: beside.filter((row) => !values.includes(row)).map(withoutTitles),
  };
}

const isValueCaption = (cell: SheetCell | undefined): boolean =>
  valueCaption.test(nameKey(shownText(cell).slice(0, 50)));

function turned(grid: Grid): Grid {
  return {
    ...grid,
    rows: Array.from({ length: widthOf(grid.rows) }, (_, column) => grid.rows.map((row) => row[column] ?? "")),
    hiddenRows: grid.hiddenColumns,
    hiddenColumns: grid.hiddenRows,
    merges: grid.merges.map(({ rows, columns }) => ({ rows: columns, columns: rows })),
  };
}
