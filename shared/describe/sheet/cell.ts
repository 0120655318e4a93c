/** A workbook's numeric cell. */
export interface NumberCell {
  kind: "number";
  /** As its number format shows it. */
  shown: string;
  value: number;
}

export interface DateCell {
  kind: "date";
  shown: string;
  /** All that the cell holds, as `2024-03-28T14:05:00`. A workbook's times have no zone. */
  held: string;
  /** The parts that its format shows. */
  parts: Record<"year" | "month" | "day" | "minutes" | "seconds", boolean>;
}

/** A formula that failed, or that no spreadsheet has calculated yet. */
export interface FaultyCell {
  kind: "error" | "uncalculated";
  shown: string;
}

export type SheetCell = string | NumberCell | DateCell | FaultyCell;

export const shownText = (cell: SheetCell | undefined): string =>
  typeof cell === "object" ? cell.shown : (cell ?? "");

export const isBlankCell = (cell: SheetCell | undefined): boolean => typeof cell !== "object" && !cell?.trim();

/** A workbook holds 15 digits; those beyond are the noise of binary fractions. */
export function plainDigits(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
}
