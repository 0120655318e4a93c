// ECMA-376, part 1, clause 18. Libraries that read XLSX drop what decides how a cell looks, or hold far more than that.
import { phrase } from "../../i18n";
import { excerpt } from "../../io";
import type { SheetCell } from "./cell";
import { Worksheets, type Grid } from "./grid";
import {
  builtInFormat,
  dayNumber,
  formattedNumber,
  formattedText,
  usableFormat,
  type DateSystem,
} from "./number-format";
import type { WorkbookParts } from "./workbook-parts";

interface Workbook extends DateSystem {
  strings: string[];
  /** The number format of each cell style. */
  formats: string[];
  /** Set by scripts, which cannot calculate and store 0 as the result of every formula. */
  awaitsCalculation: boolean;
}

interface StoredCell {
  type: string;
  format: string;
  hasFormula: boolean;
  value: string | null;
}

const isTrue = (value: string | undefined): boolean => value === "1" || value === "true";
const isHidden = (hidden: string | undefined, size: string | undefined): boolean =>
  isTrue(hidden) || Number(size) === 0;

const unescaped = (text: string): string =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** The text of a string, without the phonetic guides of Japanese. */
const isInString = (above: string[]): boolean => above.at(-1) === "t" && !above.includes("rPh");

/** What a part refers to, by id. */
function relationshipsOf(parts: WorkbookParts, path: string): Map<string, { type: string; path: string }> {
  const folder = path.replace(/[^/]*$/, "");
  const list = `${folder}_rels/${path.slice(folder.length)}.rels`;
  const found = new Map<string, { type: string; path: string }>();
  if (!parts.has(list)) return found;
  parts.visit(list, {
    open(name, { Id = "", Type = "", Target = "" }) {
      const path = Target.startsWith("/") ? Target.slice(1) : folder + Target.replace(/^\.\//, "");
      if (name === "Relationship") found.set(Id, { type: Type.slice(Type.lastIndexOf("/") + 1), path });
    },
  });
  return found;
}

export function workbookPath(parts: WorkbookParts): string | undefined {
  const stated = [...relationshipsOf(parts, "").values()].map(({ path }) => path);
  return [...stated, "xl/workbook.xml"].find((path) => /workbook\d*\.xml$/i.test(path) && parts.has(path));
}

export function readXlsx(parts: WorkbookParts, path: string): Grid[] {
  const relationships = relationshipsOf(parts, path);
  const partOf = (type: string): string | undefined =>
    [...relationships.values()].find((each) => each.type === type && parts.has(each.path))?.path;
  const [strings, styles] = [partOf("sharedStrings"), partOf("styles")];
  const workbook: Workbook = {
    strings: strings ? readStrings(parts, strings) : [],
    formats: styles ? readFormats(parts, styles) : [],
    from1904: false,
    leap1900: true,
    awaitsCalculation: false,
  };
  const tabs = new Map<string, { name: string; hidden: boolean }>();
  parts.visit(path, {
    open(element, { date1904, appName, fullCalcOnLoad, id = "", name = "", state = "visible" }, above) {
      if (element === "workbookPr" && above.length === 1) workbook.from1904 = isTrue(date1904);
      if (element === "fileVersion") workbook.leap1900 = appName !== "Calc";
      if (element === "calcPr") workbook.awaitsCalculation = isTrue(fullCalcOnLoad);
      if (element !== "sheet") return;
      const target = relationships.get(id);
      if (!target) throw parts.damaged(phrase("{part} is missing", { part: excerpt(name) }));
      tabs.set(target.path.toLowerCase(), { name: unescaped(name), hidden: state !== "visible" });
    },
  });
  const worksheets = new Worksheets(parts.fileName);
  for (const [path, { name, hidden }] of tabs) {
    worksheets.begin(name, hidden);
    if (!hidden) readWorksheet(parts, path, workbook, worksheets);
  }
  return worksheets.grids;
}

function readStrings(parts: WorkbookParts, path: string): string[] {
  const strings: string[] = [];
  parts.visit(path, {
    open: (name) => name === "si" && strings.push(""),
    text: (text, above) => isInString(above) && strings.length > 0 && (strings[strings.length - 1] += text),
  });
  return strings.map(unescaped);
}

function readFormats(parts: WorkbookParts, path: string): string[] {
  const codes = new Map<number, string>();
  const ids: number[] = [];
  parts.visit(path, {
    open(name, { numFmtId = "0", formatCode = "" }, above) {
      if (name === "numFmt" && above.at(-1) === "numFmts")
        codes.set(Number(numFmtId), usableFormat(formatCode || "General"));
      if (name === "xf" && above.at(-1) === "cellXfs") ids.push(Number(numFmtId));
    },
  });
  return ids.map((id) => codes.get(id) ?? builtInFormat(id));
}

function readWorksheet(parts: WorkbookParts, path: string, workbook: Workbook, worksheets: Worksheets): void {
  const { hiddenRows, hiddenColumns, merges } = worksheets.current;
  const positionOf = (reference: string): [row: number, column: number] => {
    const [, letters, row] = /^([A-Z]{0,3})([1-9]\d{0,6})$/.exec(reference.toUpperCase()) ?? [];
    if (!row) throw parts.damaged(phrase("the cell {cell} cannot exist", { cell: excerpt(reference) }));
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    return [Number(row) - 1, Math.max(0, column - 1)];
  };
  // A row or a cell that does not say where it is follows the one before.
  let [row, column] = [-1, -1];
  let cell: StoredCell | null = null;
  parts.visit(path, {
    open(name, attributes, above) {
      const { r, hidden } = attributes;
      if (name === "c" && above.at(-1) === "row") {
        [row, column] = r ? positionOf(r) : [row, column + 1];
        const format = workbook.formats[Number(attributes.s ?? 0)] ?? "General";
        cell = { type: attributes.t ?? "n", format, hasFormula: false, value: null };
      } else if (cell) {
        if (name === "f") cell.hasFormula = true;
        if (name === "v" || name === "is") cell.value ??= "";
      } else if (name === "row" && above.at(-1) === "sheetData") {
        [row, column] = [r ? positionOf(r)[0] : row + 1, -1];
        if (isHidden(hidden, attributes.ht)) hiddenRows.push({ first: row, last: row });
      } else if (name === "col" && isHidden(hidden, attributes.width)) {
        hiddenColumns.push({ first: Number(attributes.min) - 1, last: Number(attributes.max) - 1 });
      } else if (name === "mergeCell") {
        const [from, to = from] = (attributes.ref ?? "").split(":");
        const [[top, left], [bottom, right]] = [positionOf(from), positionOf(to)];
        merges.push({ rows: { first: top, last: bottom }, columns: { first: left, last: right } });
      }
    },
    text(text, above) {
      if (cell && (above.at(-1) === "v" || isInString(above))) cell.value = (cell.value ?? "") + text;
    },
    close(name) {
      if (name !== "c" || !cell) return;
      const shown = shownCell(cell, workbook);
      if (shown === undefined || row < 0)
        throw parts.damaged(phrase("row {row} has a cell without a value", { row: row + 1 }));
      worksheets.put(row, column, shown);
      cell = null;
    },
  });
}

/** Undefined if the value is not of the cell's type. */
function shownCell({ type, format, hasFormula, value }: StoredCell, workbook: Workbook): SheetCell | undefined {
  const isText = type === "str" || type === "inlineStr";
  const lacksResult = value === null || (!isText && (value === "" || (value === "0" && workbook.awaitsCalculation)));
  if (hasFormula && lacksResult) return { kind: "uncalculated", shown: "" };
  if (!value?.trim()) return "";
  if (isText) return formattedText(unescaped(value), format);
  if (type === "s") return workbook.strings[Number(value)] && formattedText(workbook.strings[Number(value)], format);
  if (type === "e") return { kind: "error", shown: value };
  if (type === "b") return isTrue(value) ? "TRUE" : "FALSE";
  if (type === "d") {
    const days = dayNumber(value, workbook);
    if (Number.isNaN(days)) return value;
    return formattedNumber(days, format === "General" ? "yyyy-mm-dd" : format, { ...workbook, leap1900: false });
  }
  return Number.isFinite(Number(value)) ? formattedNumber(Number(value), format, workbook) : undefined;
}
