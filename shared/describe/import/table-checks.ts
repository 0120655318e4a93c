import { msg, phrase, plural } from "../../i18n";
import { excerpt } from "../../io";
import { isBlankCell, shownText, type SheetCell } from "../sheet/cell";
import type { Form } from "../sheet/form";
import { fileColumnOf, placeOf, widthOf, type Table, type TableRow } from "../sheet/table";
import { aimsAtElement, unknownElement } from "./element-names";
import { isAreaUnit } from "./floor-area";
import type { ImportedMetadata } from "./imported";

const firstFilled = ({ cells }: TableRow): number => cells.findIndex((cell) => !isBlankCell(cell));
const quoted = (cell: SheetCell | undefined): { value: string } => ({ value: excerpt(shownText(cell)) });

/** The table without what is no value of the description. Each thing that is left out gets a remark. */
export function checkedTable(form: Form, imported: ImportedMetadata): Table {
  const table = withoutFooter(
    withoutCaptions(withoutHidden(withoutAsides(form, imported), imported), imported),
    imported,
  );
  checkColumns(table, imported);
  return table;
}

/** Of the columns beside a form's values, only the unit of the floor area is used. */
function withoutAsides({ table, asides }: Form, { notes, problems }: ImportedMetadata): Table {
  if (table.rows.length === 0 && asides.length > 0) {
    const message = phrase("Several columns stand beside the labels. Head the one to import “Value”.");
    problems.push({ place: placeOf(table, asides[0].at, Math.max(0, firstFilled(asides[0]))), message });
    return table;
  }
  const columns = [...table.columns];
  for (const aside of asides) {
    const cells = aside.cells.map((cell, at) => {
      const [column, unit] = [columns[at], shownText(cell).trim()];
      // A value that is merged across several columns is no remark.
      if (table.rows.some(({ cells }) => cells[at] === cell)) return "";
      if (column?.kind !== "value" || column.element.name !== "buildingArea" || !isAreaUnit(unit)) return cell;
      columns[at] = { ...column, unit };
      return "";
    });
    const at = firstFilled({ ...aside, cells });
    if (at < 0) continue;
    const message = phrase("This column was not imported. For a further value, repeat its label in a row of its own.");
    notes.push({ place: placeOf(table, aside.at, at), message });
  }
  return { ...table, columns };
}

/** Nobody has seen what is hidden. The `file` column counts even so, or its rows would describe all files. */
function withoutHidden(table: Table, { notes }: ImportedMetadata): Table {
  const hiddenRows = table.rows.filter(({ hidden }) => hidden);
  const rows = table.rows.filter(({ hidden }) => !hidden);
  const isDropped = table.hiddenColumns.map((hidden, at) => hidden && at !== fileColumnOf(table));
  const hiddenColumns = isDropped.flatMap((dropped, at) =>
    dropped && table.columns[at] && rows.some(({ cells }) => !isBlankCell(cells[at])) ? [at] : [],
  );
  const note = (count: number, areRows: boolean, row: number, column: number): void => {
    const message = areRows
      ? plural(
          count,
          "This row is hidden or filtered out, and was not imported.",
          "{count} rows are hidden or filtered out, and were not imported. This is the first.",
        )
      : plural(
          count,
          "This column is hidden, and was not imported.",
          "{count} columns are hidden, and were not imported. This is the first.",
        );
    notes.push({ place: placeOf(table, row, column), message });
  };
  if (hiddenRows.length > 0) note(hiddenRows.length, !table.turned, hiddenRows[0].at, firstFilled(hiddenRows[0]));
  if (hiddenColumns.length > 0) note(hiddenColumns.length, table.turned, table.headerAt, hiddenColumns[0]);
  if (!isDropped.includes(true)) return { ...table, rows };
  return {
    ...table,
    headings: table.headings.map((heading, at) => (isDropped[at] ? "" : heading)),
    rows: rows.map((row) => ({ ...row, cells: row.cells.map((cell, at) => (isDropped[at] ? "" : cell)) })),
  };
}

function withoutCaptions(table: Table, { notes }: ImportedMetadata): Table {
  for (const row of table.rows.filter((row) => row.isCaption && firstFilled(row) >= 0)) {
    const at = firstFilled(row);
    const message = phrase(
      "“{value}” is merged across the table, so it was taken for a caption and not imported.",
      quoted(row.cells[at]),
    );
    notes.push({ place: placeOf(table, row.at, at), message });
  }
  return { ...table, rows: table.rows.filter(({ isCaption }) => !isCaption) };
}

/** A last row of sums, or a footnote, would otherwise pass unnoticed for a second name or a second cost. */
function withoutFooter(table: Table, { notes }: ImportedMetadata): Table {
  const last = table.rows.at(-1);
  if (!last || table.rows.length < 2 || table.turned) return table;
  const [first = "", ...rest] = last.cells.filter((cell) => !isBlankCell(cell));
  const place = placeOf(table, last.at, 0);
  const hasWords = rest.some((sum) => typeof sum === "string" && /\p{L}/u.test(sum));
  if (/^\s*((totals?|sum|summe|gesamt):?|```)\s*$/i.test(shownText(first)) && !hasWords) {
    notes.push({ place, message: phrase("This closing row was not imported.") });
    return { ...table, rows: table.rows.slice(0, -1) };
  }
  if (rest.length === 0 && firstFilled(last) === 0 && table.columns[0]?.kind === "value" && table.columns.length > 1) {
    const text = msg("“{value}” stands alone in the last row and was read as a value. If it is a footnote, delete it.");
    notes.push({ place, message: { text, values: quoted(first) } });
  }
  return table;
}

function checkColumns(table: Table, { problems, notes }: ImportedMetadata): void {
  const width = Math.max(table.headings.length, widthOf(table.rows.map(({ cells }) => cells)));
  for (let at = 0; at < width; at++) {
    const place = placeOf(table, table.headerAt, at);
    const heading = table.headings[at];
    if (table.columns[at]?.kind === "file" && at !== fileColumnOf(table) && heading)
      problems.push({ place, message: phrase("Only one column may name the file.") });
    if (table.columns[at]) continue;
    const filled = table.rows.find(({ cells }) => shownText(cells[at]).trim() !== "");
    if (heading && filled && aimsAtElement(heading)) problems.push({ place, message: unknownElement(heading) });
    else if (heading) {
      const text = table.turned
        ? msg("This row was not imported: “{name}” is not a buildm element.")
        : msg("This column was not imported: “{name}” is not a buildm element.");
      notes.push({ place, message: { text, values: { name: excerpt(heading) } } });
    } else if (filled) {
      // In CSV such a cell betrays a row that was split in the wrong place. In a workbook it is a jotting.
      const text =
        table.turned || table.sheet !== null
          ? msg("“{value}” has no heading, and was not imported.")
          : msg(
              "“{value}” stands in a column without a heading. Add one, or put quotation marks around a cell that holds the separator.",
            );
      const remark = { place: placeOf(table, filled.at, at), message: { text, values: quoted(filled.cells[at]) } };
      (table.turned || table.sheet !== null ? notes : problems).push(remark);
    }
  }
}
