import { msg, plural, series, type Message } from "../../i18n";
import { excerpt } from "../../io";
import { isBlankCell, shownText, type SheetCell } from "../sheet/cell";
import type { Grid } from "../sheet/grid";
import { fileColumnOf, placeOf, type Table } from "../sheet/table";
import { dateOrderIn } from "../spelling/dates";
import { decimalMarkIn } from "../spelling/numbers";
import type { SheetConventions } from "../spelling/reading";
import { cellText, faultIn, uncalculated } from "./cell-text";
import { chooseTables } from "./choose-tables";
import { addValue, nothingImported, type ImportedMetadata, type ImportedObject, type Remark } from "./imported";
import { checkedTable } from "./table-checks";

export function readSheets(grids: Grid[], fileName: string): ImportedMetadata {
  const { chosen, notes } = chooseTables(grids, fileName);
  const imported = { ...nothingImported(fileName), notes: notes.map((message): Remark => ({ place: null, message })) };
  const objects = new Map<string, ImportedObject>();
  for (const form of chosen) readTable(checkedTable(form, imported), imported, objects);
  return { ...imported, objects: [...objects.values()] };
}

function readTable(table: Table, imported: ImportedMetadata, objects: Map<string, ImportedObject>): void {
  const habits = conventionsOf(table);
  const fileColumn = fileColumnOf(table);
  const uriColumns = table.columns.map((_, at) => uriColumnOf(table.columns, at));
  checkLinks(table, uriColumns, imported);
  const notes = new ColumnNotes();
  for (const { at: row, cells } of table.rows) {
    const isSound = (at: number): boolean => {
      const fault = faultIn(cells[at]);
      // A value that is not there leaves a gap. A file that is not named would give its values to all.
      if (fault === uncalculated && at !== fileColumn) notes.add(at, placeOf(table, row, at), fault);
      else if (fault) imported.problems.push({ place: placeOf(table, row, at), message: fault });
      return !fault;
    };
    if (!isSound(fileColumn)) continue;
    const path = isBlankCell(cells[fileColumn]) ? null : shownText(cells[fileColumn]);
    if (path && !objects.has(path))
      objects.set(path, { id: path, place: placeOf(table, row, fileColumn), path, mustMatch: true, description: {} });
    const ofFile = (path && objects.get(path)?.description) || imported.allObjects;
    table.columns.forEach((column, at) => {
      if (column?.kind !== "value" || isBlankCell(cells[at]) || !isSound(at)) return;
      const { element, unit } = column;
      const [place, conventions] = [placeOf(table, row, at), conventionsFor(cells[at], habits)];
      const { text, note } = cellText(cells[at], element, conventions, unit);
      if (note) notes.add(at, place, note);
      const uri = isSound(uriColumns[at]) ? shownText(cells[uriColumns[at]]) : "";
      addValue(
        element.scope === "asset" ? imported.asset : ofFile,
        element,
        { text, uri, place, conventions },
        imported,
      );
    });
  }
  imported.notes.push(...notes.all());
}

/** A format or a formula is mostly that of a whole column, so like notes are given once for each. */
class ColumnNotes {
  private readonly first = new Map<string, Remark & { more: number }>();

  add(column: number, place: Message, message: Message): void {
    const key = `${column} ${message.text}`;
    const earlier = this.first.get(key);
    if (earlier) earlier.more++;
    else this.first.set(key, { place, message, more: 0 });
  }

  all(): Remark[] {
    return [...this.first.values()].map(({ place, message, more }) => {
      const others = plural(
        more,
        "{count} more cell under this heading is alike.",
        "{count} more cells under this heading are alike.",
      );
      return { place, message: more > 0 ? series([message, others], " ") : message };
    });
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
      place: placeOf(table, row.at, at),
      message: { text, values: { value: excerpt(shownText(row.cells[at])) } },
    });
  });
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
  if (typeof cell !== "string") return { decimalMark: "." };
  return conventions.decimalMark && cell.includes(conventions.decimalMark)
    ? { dateOrder: conventions.dateOrder }
    : conventions;
}
