import { format, getFormatDateInfo, getFormatFromId, isValidFormat } from "numfmt";
import { plainDigits, type SheetCell } from "./cell";

/** How a workbook counts days. */
export interface DateSystem {
  from1904: boolean;
  /** Excel counts a 29 February 1900, which never was. LibreOffice does not. */
  leap1900: boolean;
}

const dayMs = 86_400_000;
const daysTo1904 = 1462;
const dayZero = Date.UTC(1899, 11, 30);
const longestFormat = 255;

/** A format that has a number instead of a code. Dates in such formats show in the order of each reader's own system. */
export function builtInFormat(id: number): string {
  const code = getFormatFromId(id);
  return code.replace("m/d/yyyy", "yyyy-mm-dd");
}

export const usableFormat = (code: string): string =>
  code.length <= longestFormat && isValidFormat(code) ? code : "General";

/** The day number of an ISO date, which strict XLSX stores instead. */
export function dayNumber(iso: string, { from1904 }: DateSystem): number {
  const time = Date.parse(iso.includes("T") ? iso.replace(/Z?$/, "Z") : iso);
  return (time - dayZero) / dayMs - (from1904 ? daysTo1904 : 0);
}

export function formattedText(text: string, code: string): string {
  // Only a format that puts something beside the text changes it.
  return text && code !== "@" && code.includes("@") ? format(code, text, { throws: false }) : text;
}

export function formattedNumber(value: number, code: string, { from1904, leap1900 }: DateSystem): SheetCell {
  // General rounds to the width of a column, which is no choice of the writer's.
  if (/^(general|@)$/i.test(code)) return { kind: "number", shown: plainDigits(value), value };
  const { year, month, day, minutes, seconds } = getFormatDateInfo(code);
  const options = { throws: false, leap1900: false };
  if (!year && !month && !day) return { kind: "number", shown: format(code, value, options).trim(), value };
  const days = from1904 ? value + daysTo1904 : leap1900 && value >= 1 && value < 60 ? value + 1 : value;
  const date = new Date(dayZero + Math.round((days * dayMs) / 1000) * 1000);
  // Before the Gregorian calendar, spreadsheets disagree on what day a number is.
  if (!(date.getUTCFullYear() > 1582 && date.getUTCFullYear() <= 9999)) return { kind: "error", shown: "###" };
  return {
    kind: "date",
    shown: format(code, days, options).trim(),
    held: date.toISOString().slice(0, 19),
    parts: { year, month, day, minutes, seconds },
  };
}
