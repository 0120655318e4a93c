// OpenDocument 1.3, part 3, chapter 9. A cell stores the text that it shows beside its value.
import { describeLimits } from "../../limits";
import { plainDigits, type DateCell, type SheetCell } from "./cell";
import { hasPassword, requireWithinLimits, Worksheets, type Grid } from "./grid";
import type { WorkbookParts, XmlVisitor } from "./workbook-parts";

type Attributes = Record<string, string | undefined>;

const wholeDay: DateCell["parts"] = { year: true, month: true, day: true, minutes: false, seconds: false };

const countIn = (attribute: string | undefined): number => Math.max(1, Math.floor(Number(attribute)) || 1);
const isCell = (name: string | undefined): boolean => name === "table-cell" || name === "covered-table-cell";
const isHidden = ({ visibility = "visible" }: Attributes): boolean => visibility !== "visible";

/** What the styles say of hidden worksheets, and of the parts that dates show. */
class Styles implements XmlVisitor {
  readonly hiddenTables = new Set<string>();
  private readonly styles = new Map<string, Attributes>();
  private readonly dateStyles = new Map<string, Set<string>>();
  private current = "";

  open(element: string, attributes: Attributes, above: string[]): void {
    if (element === "style" || element === "date-style") this.current = attributes.name ?? "";
    if (element === "style" && attributes.family === "table-cell") this.styles.set(this.current, attributes);
    if (element === "date-style") this.dateStyles.set(this.current, new Set());
    if (above.at(-1) === "date-style") this.dateStyles.get(this.current)?.add(element);
    if (element === "table-properties" && attributes.display === "false") this.hiddenTables.add(this.current);
  }

  partsShownBy(name: string | undefined): DateCell["parts"] {
    let style = this.styles.get(name ?? "");
    // Styles inherit, in a damaged file even from themselves.
    for (let step = 0; style && !style["data-style-name"] && step < 20; step++)
      style = this.styles.get(style["parent-style-name"] ?? "");
    const shown = this.dateStyles.get(style?.["data-style-name"] ?? "");
    if (!shown) return wholeDay;
    const [year, month, day, minutes, seconds] = Object.keys(wholeDay).map((part) => shown.has(part));
    return { year, month, day, minutes, seconds };
  }
}

class Content implements XmlVisitor {
  private row = 0;
  private column = 0;
  private rowAttributes: Attributes = {};
  private columnStyles: (string | undefined)[] = [];
  private columnsDeclared = 0;
  private cell: { attributes: Attributes; paragraphs: string[]; depth: number } | null = null;

  constructor(
    private readonly styles: Styles,
    private readonly worksheets: Worksheets,
    private readonly fileName: string,
  ) {}

  open(element: string, attributes: Attributes, above: string[]): void {
    if (this.cell) return this.openInCell(element, attributes, above);
    this.styles.open(element, attributes, above);
    if (element === "table" && above.at(-1) === "spreadsheet") {
      this.worksheets.begin(attributes.name ?? "", this.styles.hiddenTables.has(attributes["style-name"] ?? ""));
      [this.row, this.columnsDeclared, this.columnStyles] = [0, 0, []];
    }
    if (!this.isInWorksheet(above)) return;
    if (element === "table-column") this.declareColumns(attributes);
    if (element === "table-row") [this.rowAttributes, this.column] = [attributes, 0];
    if (isCell(element)) this.cell = { attributes, paragraphs: [], depth: above.length };
  }

  text(text: string, above: string[]): void {
    if (this.cell && above[this.cell.depth + 1] === "p" && !above.includes("annotation"))
      this.write(text.replace(/[ \t]{0,200}[\r\n]\s*/g, " "));
  }

  close(element: string, above: string[]): void {
    if (this.cell?.depth === above.length) {
      this.put(this.cell.attributes, this.cell.paragraphs.join("\n"));
      this.cell = null;
    } else if (element === "table-row" && !this.cell && this.isInWorksheet(above)) {
      const next = this.row + countIn(this.rowAttributes["number-rows-repeated"]);
      if (isHidden(this.rowAttributes)) this.worksheets.current.hiddenRows.push({ first: this.row, last: next - 1 });
      this.row = next;
    }
  }

  /** Charts and links to other files keep tables of their own. */
  private isInWorksheet(above: string[]): boolean {
    const at = above.lastIndexOf("table");
    return at > 0 && above[at - 1] === "spreadsheet";
  }

  private declareColumns(attributes: Attributes): void {
    const first = this.columnsDeclared;
    this.columnsDeclared += countIn(attributes["number-columns-repeated"]);
    if (isHidden(attributes)) this.worksheets.current.hiddenColumns.push({ first, last: this.columnsDeclared - 1 });
    const styled = Math.min(this.columnsDeclared, describeLimits.sheetColumns);
    while (this.columnStyles.length < styled) this.columnStyles.push(attributes["default-cell-style-name"]);
  }

  /** Comments and drawings lie in a cell too, but only its own paragraphs are its text. */
  private openInCell(element: string, { c }: Attributes, above: string[]): void {
    if (!this.cell) return;
    if (element === "p" && above.length === this.cell.depth + 1) this.cell.paragraphs.push("");
    if (above[this.cell.depth + 1] !== "p" || above.includes("annotation")) return;
    if (element === "s") this.write(" ".repeat(Math.min(countIn(c), 100)));
    if (element === "tab") this.write("\t");
    if (element === "line-break") this.write("\n");
  }

  private write(text: string): void {
    const paragraphs = this.cell?.paragraphs ?? [];
    paragraphs[paragraphs.length - 1] += text;
  }

  private put(attributes: Attributes, shown: string): void {
    const { row, column } = this;
    const [height, width] = [this.rowAttributes["number-rows-repeated"], attributes["number-columns-repeated"]].map(
      countIn,
    );
    this.column += width;
    const style =
      attributes["style-name"] ?? this.rowAttributes["default-cell-style-name"] ?? this.columnStyles[column];
    const cell = this.shownCell(attributes, shown, style);
    if (this.worksheets.current.hidden) return;
    const [down, across] = [attributes["number-rows-spanned"], attributes["number-columns-spanned"]].map(countIn);
    if (down * across > 1) {
      const [rows, columns] = [
        { first: row, last: row + down - 1 },
        { first: column, last: column + across - 1 },
      ];
      this.worksheets.current.merges.push({ rows, columns });
    }
    if (cell === "") return;
    requireWithinLimits(row + height, column + width, this.fileName);
    for (let at = 0; at < height * width; at++)
      this.worksheets.put(row + Math.floor(at / width), column + (at % width), cell);
  }

  private shownCell(attributes: Attributes, shown: string, style: string | undefined): SheetCell {
    // LibreOffice repeats the type under a prefix of its own, and there tells errors from text.
    const { "value-type": type, value = "", "date-value": date = "", formula } = attributes;
    if (type === "boolean") return shown;
    if (type === "error") return { kind: "error", shown };
    if (
      formula &&
      !shown &&
      !value &&
      !date &&
      attributes["string-value"] === undefined &&
      !this.cell?.paragraphs.length
    )
      return { kind: "uncalculated", shown };
    const [, day, time = "00:00:00"] = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d:\d\d))?/.exec(date) ?? [];
    if (type === "date" && day)
      return { kind: "date", shown: shown || day, held: `${day}T${time}`, parts: this.styles.partsShownBy(style) };
    if (value === "" || type === "string" || !Number.isFinite(Number(value)))
      return shown || (attributes["string-value"] ?? "");
    return {
      kind: "number",
      shown: this.cell?.paragraphs.length ? shown.trim() : plainDigits(Number(value)),
      value: Number(value),
    };
  }
}

export function readOds(parts: WorkbookParts): Grid[] {
  const manifest = "META-INF/manifest.xml";
  if (parts.has(manifest) && parts.text(manifest).includes("encryption-data")) throw hasPassword(parts.fileName);
  const [styles, worksheets] = [new Styles(), new Worksheets(parts.fileName)];
  if (parts.has("styles.xml")) parts.visit("styles.xml", styles);
  parts.visit("content.xml", new Content(styles, worksheets, parts.fileName));
  return worksheets.grids;
}
