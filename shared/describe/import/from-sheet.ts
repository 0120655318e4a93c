import { msg, phrase, type Message } from "../../i18n";
import { excerpt, Failure } from "../../io";
import { columnLetters, type Grid, type SheetCell } from "../sheet/grid";
import { columnCalled, findHeader, isBlankCell, type SheetColumn } from "../sheet/header";
import { dateOrderIn } from "../spelling/dates";
import { decimalMarkIn } from "../spelling/numbers";
import type { SheetConventions } from "../spelling/reading";
import { aimsAtElement, elementsCalled, unknownElement } from "./element-names";
import {
  addValue,
  nothingImported,
  type ImportedMetadata,
  type ImportedObject,
  type PlainDescription,
  type Remark,
} from "./imported";

/** A worksheet from its header down. */
interface Table {
  sheet: string | null;
  headings: string[];
  columns: (SheetColumn | null)[];
  /** Numbered as a spreadsheet shows them. */
  headerNumber: number;
  rows: { number: number; cells: SheetCell[] }[];
}

/** How far down a column element names are looked for. */
const sidewaysRows = 200;

/** Reads the worksheet with the best header, and every other whose header is mostly known headings. */
export function readSheets(grids: Grid[], fileName: string): ImportedMetadata {
  const tables = grids.flatMap((grid) => tableIn(grid, grids.length > 1) ?? []);
  if (tables.length === 0) {
    const first = grids
      .flatMap(({ rows }) => rows.find((row) => !row.every(isBlankCell)) ?? [])
      .filter((cell) => !isBlankCell(cell));
    const message =
      first.length > 0
        ? phrase("{file} has no header row: none of its rows names a buildm element (it begins “{start}”).", {
            file: fileName,
            start: excerpt(first.join(", ")),
          })
        : phrase("{file} has no header row: it is empty.", { file: fileName });
    throw new Failure("invalid", message, "Head the columns with names such as file, asset.name and object.creator.");
  }
  const imported = nothingImported(fileName);
  const sideways = tables.filter(isSideways);
  const upright = tables.filter((table) => !sideways.includes(table));
  if (upright.length === 0) return { ...imported, problems: sideways.map(sidewaysRemark) };
  // The template's guide names each element twice in its row, and holds no values.
  imported.notes.push(...sideways.filter((table) => known(table) === 1).map(sidewaysRemark));
  const best = upright.reduce((a, b) => (known(b) > known(a) ? b : a));
  const objects = new Map<string, ImportedObject>();
  for (const table of upright) {
    if (table === best || known(table) > table.headings.filter(Boolean).length / 2) readTable(table, imported, objects);
  }
  return { ...imported, objects: [...objects.values()] };
}

const known = ({ columns }: Table): number => columns.filter(Boolean).length;

/** More elements are named down the first known column than along the header. */
function isSideways(table: Table): boolean {
  const at = table.columns.findIndex(Boolean);
  const cells = [table.headings[at], ...table.rows.slice(0, sidewaysRows).map(({ cells }) => cells[at] ?? "")];
  const named = new Set(cells.flatMap((cell) => elementsCalled(String(cell).slice(0, 200))[0] ?? []));
  const hasValues = [table.headings, ...table.rows.map(({ cells }) => cells)].some(
    (row) => !row.slice(at + 1).every(isBlankCell),
  );
  return named.size > known(table) && hasValues;
}

function sidewaysRemark(table: Table): Remark {
  const message = phrase(
    "The elements are named down this column, so the sheet was not imported. Put their names in one row, and the values below.",
  );
  return { place: placeOf(table, table.headerNumber, table.columns.findIndex(Boolean)), message };
}

function tableIn({ name, rows }: Grid, named: boolean): Table | null {
  const header = findHeader(rows);
  if (!header) return null;
  const headings = rows[header.row].map((cell) => String(cell).trim());
  const repeatsHeader = (cells: SheetCell[]): boolean =>
    headings.length > 1 && headings.every((heading, at) => heading === String(cells[at] ?? "").trim());
  const body = rows
    .map((cells, at) => ({ number: at + 1, cells }))
    .filter(({ cells }, at) => at > header.row && !cells.every(isBlankCell) && !repeatsHeader(cells));
  return {
    sheet: named ? name : null,
    headings,
    columns: headings.map(columnCalled),
    headerNumber: header.row + 1,
    rows: body,
  };
}

function placeOf({ sheet, headings }: Table, row: number, column: number): Message {
  const cell = `${sheet ? `${sheet}!` : ""}${columnLetters(column)}${row}`;
  const heading = excerpt(headings[column] ?? "");
  return heading
    ? phrase("Row {row}, column “{heading}” ({cell})", { row, heading, cell })
    : phrase("Row {row} ({cell})", { row, cell });
}

function readTable(table: Table, imported: ImportedMetadata, objects: Map<string, ImportedObject>): void {
  checkFooter(table, imported);
  checkColumns(table, imported);
  const conventions = conventionsOf(table);
  const fileColumn = table.columns.findIndex((column) => column?.kind === "file");
  const uriColumns = table.columns.map((_, at) => uriColumnOf(table.columns, at));
  checkLinks(table, uriColumns, imported);
  for (const { number, cells } of table.rows) {
    const path = isBlankCell(cells[fileColumn]) ? null : String(cells[fileColumn]);
    if (path && !objects.has(path))
      objects.set(path, {
        id: path,
        place: placeOf(table, number, fileColumn),
        path,
        mustMatch: true,
        description: {},
      });
    const ofFile: PlainDescription = (path && objects.get(path)?.description) || imported.allObjects;
    table.columns.forEach((column, at) => {
      const cell = cells[at];
      if (column?.kind !== "value" || isBlankCell(cell)) return;
      const written = {
        text: String(cell),
        uri: String(cells[uriColumns[at]] ?? ""),
        place: placeOf(table, number, at),
        conventions: conventionsFor(cell, conventions),
      };
      addValue(column.element.scope === "asset" ? imported.asset : ofFile, column.element, written, imported.problems);
    });
  }
}

/** A last row of sums, or a footnote, would otherwise pass unnoticed for a second name or a second cost. */
function checkFooter(table: Table, { notes }: ImportedMetadata): void {
  const last = table.rows.at(-1);
  if (!last || table.rows.length < 2) return;
  const [first, ...rest] = last.cells.filter((cell) => !isBlankCell(cell)).map(String);
  const place = placeOf(table, last.number, 0);
  if (/^\s*((totals?|sum|summe|gesamt):?|```)\s*$/i.test(first) && !rest.some((sum) => /\p{L}/u.test(sum))) {
    notes.push({ place, message: phrase("This closing row was not imported.") });
    table.rows.pop();
  } else if (
    rest.length === 0 &&
    !isBlankCell(last.cells[0]) &&
    table.columns[0]?.kind === "value" &&
    table.columns.length > 1
  ) {
    const message = phrase(
      "“{value}” stands alone in the last row and was read as a value. If it is a footnote, delete it.",
      { value: excerpt(first) },
    );
    notes.push({ place, message });
  }
}

/** A `.uri` column belongs to the nearest column of its element on its left, or else to the only one. */
function uriColumnOf(columns: Table["columns"], at: number): number {
  const own = columns[at];
  if (own?.kind !== "value") return -1;
  const next = columns.findIndex(
    (other, index) => index > at && other && other.kind !== "file" && other.element === own.element,
  );
  if (next >= 0) return columns[next]?.kind === "uri" ? next : -1;
  const siblings = columns.filter((other) => other && other.kind !== "file" && other.element === own.element);
  return siblings.length === 2 && siblings[0]?.kind === "uri" ? columns.indexOf(siblings[0]) : -1;
}

/** One note a column, for its first link that belongs to no value. */
function checkLinks(table: Table, uriColumns: number[], { notes }: ImportedMetadata): void {
  table.columns.forEach((column, at) => {
    if (column?.kind !== "uri") return;
    const valueColumn = uriColumns.indexOf(at);
    const row = table.rows.find(({ cells }) => !isBlankCell(cells[at]) && isBlankCell(cells[valueColumn]));
    if (!row) return;
    const text = msg("The link “{value}” was not imported: it has no value beside it.");
    notes.push({
      place: placeOf(table, row.number, at),
      message: { text, values: { value: excerpt(String(row.cells[at])) } },
    });
  });
}

function checkColumns(table: Table, { problems, notes }: ImportedMetadata): void {
  const width = table.rows.reduce((widest, { cells }) => Math.max(widest, cells.length), table.headings.length);
  const fileColumn = table.columns.findIndex((column) => column?.kind === "file");
  for (let at = 0; at < width; at++) {
    const place = placeOf(table, table.headerNumber, at);
    if (table.columns[at]?.kind === "file" && at !== fileColumn)
      problems.push({ place, message: phrase("Only one column may name the file.") });
    if (table.columns[at]) continue;
    const filled = table.rows.find(({ cells }) => !isBlankCell(cells[at]));
    const heading = table.headings[at];
    if (heading && filled && aimsAtElement(heading)) problems.push({ place, message: unknownElement(heading) });
    else if (heading) {
      notes.push({
        place,
        message: phrase("This column was not imported: “{name}” is not a buildm element.", { name: excerpt(heading) }),
      });
    } else if (filled) {
      const text = msg(
        "“{value}” stands in a column without a heading. Add one, or put quotation marks around a cell that holds the separator.",
      );
      problems.push({
        place: placeOf(table, filled.number, at),
        message: { text, values: { value: excerpt(String(filled.cells[at])) } },
      });
    }
  }
}

/** A habit counts only if no cell speaks against it. */
function conventionsOf({ columns, rows }: Table): SheetConventions {
  const shown = <Habit>(inputs: string[], habitIn: (text: string) => Habit | undefined): Habit | undefined => {
    const cells = columns.flatMap((column, at) =>
      column?.kind === "value" && inputs.includes(column.element.input) ? rows.map(({ cells }) => cells[at]) : [],
    );
    const conventions = new Set(
      cells.flatMap((cell) => (typeof cell === "string" && cell.length < 200 ? (habitIn(cell) ?? []) : [])),
    );
    return conventions.size === 1 ? [...conventions][0] : undefined;
  };
  return {
    dateOrder: shown(["date", "moment"], dateOrderIn),
    decimalMark: shown(["latitude", "longitude", "amount"], decimalMarkIn),
  };
}

/** Coordinates are often pasted with a point by people who write a comma, so a habit may show thousands, never decimals. */
function conventionsFor(cell: SheetCell, conventions: SheetConventions): SheetConventions {
  if (typeof cell === "number") return { decimalMark: "." };
  return conventions.decimalMark && cell.includes(conventions.decimalMark)
    ? { dateOrder: conventions.dateOrder }
    : conventions;
}
