import { nameKey } from "../../i18n";
import type { BuildmElement } from "../../metadata";
import { elementsCalled } from "../import/element-names";
import type { SheetCell } from "./grid";

export type SheetColumn = { kind: "file" } | { kind: "value" | "uri"; element: BuildmElement };

const fileHeadings = ["file", "filename", "path", "filepath", "datei", "dateiname"];

/** Rows with anything in them that may stand above the header. */
const titleRows = 50;

export function columnCalled(cell: SheetCell): SheetColumn | null {
  const heading = String(cell).slice(0, 200);
  if (fileHeadings.includes(nameKey(heading))) return { kind: "file" };
  const named = heading.replace(/[\W_]+uri\W*$/i, "");
  const [element, other] = elementsCalled(named);
  if (!element || other) return null;
  return named === heading ? { kind: "value", element } : element.authority ? { kind: "uri", element } : null;
}

export const isBlankCell = (cell: SheetCell | undefined): boolean => String(cell ?? "").trim() === "";

export interface Header {
  row: number;
  /** How many of its cells are known headings; `asset.NAME` counts for a little more, since no title reads so. */
  score: number;
}

/** The row near the top with the most known headings. */
export function findHeader(rows: SheetCell[][]): Header | null {
  const weight = (cell: SheetCell): number =>
    isBlankCell(cell) || !columnCalled(cell) ? 0 : /^\s*(asset|object)\./i.test(String(cell)) ? 1.001 : 1;
  let best: Header | null = null;
  for (let row = 0, seen = 0; row < rows.length && seen <= titleRows; row++) {
    if (rows[row].every(isBlankCell)) continue;
    const score = rows[row].slice(0, 2000).reduce<number>((sum, cell) => sum + weight(cell), 0);
    if (score > (best?.score ?? 0)) best = { row, score };
    seen++;
  }
  return best;
}
