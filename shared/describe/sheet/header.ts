import { nameKey } from "../../i18n";
import type { BuildmElement } from "../../metadata";
import { elementsCalled } from "../import/element-names";
import { splitAreaUnit } from "../import/floor-area";
import { isBlankCell, shownText, type SheetCell } from "./cell";

export type SheetColumn = { kind: "file" } | { kind: "value" | "uri"; element: BuildmElement; unit?: string };

const fileHeadings = ["file", "filename", "path", "filepath", "datei", "dateiname"];
const otherFileHeadings = ["folder", "fileorfolder", "pfad", "dateipfad", "ordner", "dateioderordner"];

/** Of the template's second worksheet, which explains the elements and holds no values. */
export const guideHeadings = ["Column", "Label", "Needed", "Values", "Meaning"];

/** Rows with anything in them that may stand above the header. */
const titleRows = 50;

export function columnCalled(cell: SheetCell): SheetColumn | null {
  const heading = shownText(cell).slice(0, 200);
  if (fileHeadings.includes(nameKey(heading))) return { kind: "file" };
  const area = splitAreaUnit(heading);
  const [measure] = area ? elementsCalled(area.name) : [];
  if (measure?.name === "buildingArea") return { kind: "value", element: measure, unit: area?.unit };
  const named = heading.replace(/[\W_]+uri\W*$/i, "");
  const [element, other] = elementsCalled(named);
  if (!element || other) return null;
  return named === heading ? { kind: "value", element } : element.authority ? { kind: "uri", element } : null;
}

/** These name the file only in a sheet that has no plainer heading for it. */
export const isOtherFileHeading = (heading: string): boolean => otherFileHeadings.includes(nameKey(heading));

/** Whether a heading was written for Datestone, as `asset.NAME` is. No title or list of an office's own reads so. */
export const isElementKey = (heading: string): boolean => /^\s*(asset|object)\./i.test(heading);

export interface Header {
  row: number;
  /** How many of its cells are known headings; `asset.NAME` counts for a little more. */
  score: number;
}

/** The row near the top with the most known headings. */
export function findHeader(rows: SheetCell[][]): Header | null {
  const weight = (cell: SheetCell): number =>
    isBlankCell(cell) || !columnCalled(cell) ? 0 : isElementKey(shownText(cell)) ? 1.001 : 1;
  let best: Header | null = null;
  for (let row = 0, seen = 0; row < rows.length && seen <= titleRows; row++) {
    if (rows[row].every(isBlankCell)) continue;
    const score = rows[row].slice(0, 2000).reduce<number>((sum, cell) => sum + weight(cell), 0);
    if (score > (best?.score ?? 0)) best = { row, score };
    seen++;
  }
  return best;
}
