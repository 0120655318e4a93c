import type { DescribedValue } from "../../deposit";

/** A value of a date or year element. */
export type DateValue = Pick<DescribedValue, "text" | "edtf">;

/** A year, a month or a day. Years count as in ISO 8601, where the year 0 is 1 BC. */
export type CalendarDate = [year: number, month?: number, day?: number];

/** What an EDTF text says. A single date is its own first and last, and an open end is null. */
export interface Period {
  first: CalendarDate | null;
  last: CalendarDate | null;
  approximate: boolean;
  uncertain: boolean;
}

export const unknownEdtf = "XXXX";

const padded = (number: number, digits: number): string => String(Math.abs(number)).padStart(digits, "0");

export function calendarText([year, ...rest]: CalendarDate): string {
  const finer = rest.flatMap((part) => (part ? `-${padded(part, 2)}` : []));
  return `${Math.abs(year) > 9999 ? "Y" : ""}${year < 0 ? "-" : ""}${padded(year, 4)}${finer.join("")}`;
}

/** A year as people and buildm count it, where -1 is 1 BC. */
export const commonYear = (isoYear: number): number => (isoYear > 0 ? isoYear : isoYear - 1);

/** Any date as EDTF (ISO 8601-2), whether it is stored plainly or with a wording. */
export function edtfOf({ text, edtf }: DateValue): string {
  if (edtf !== undefined) return edtf;
  if (/^-?\d+$/.test(text)) return calendarText([Number(text) < 0 ? Number(text) + 1 : Number(text)]);
  // EDTF has no fractions of a second.
  return text.replace(/(T[\d:]+)\.\d+/, "$1");
}

/** The first and last date that one date of EDTF can stand for. */
function datesOf(text: string): [CalendarDate, CalendarDate] | null {
  const [, digits, month, day] = /^Y?(-?\d[\dX]{3,4})(?:-(\d\d)(?:-(\d\d)(?:T.+)?)?)?[~?%]?$/.exec(text) ?? [];
  if (!digits) return null;
  // Which months a season (21 to 24) has depends on the hemisphere.
  const finer = Number(month) <= 12 ? [month, day].filter(Boolean).map(Number) : [];
  const filledWith = (digit: string): CalendarDate => [Number(digits.replaceAll("X", digit)), ...finer] as CalendarDate;
  return [filledWith("0"), filledWith("9")];
}

/** Reads the forms of EDTF that Datestone writes. Null for a date that is unknown, and for a text that is none. */
export function periodOf(value: DateValue): Period | null {
  const edtf = edtfOf(value);
  const parts = edtf.startsWith("[") ? edtf.slice(1, -1).split(",") : edtf.split("/");
  const [from, to] = [parts[0], parts[parts.length - 1]];
  const [first, last] = [datesOf(from)?.[0] ?? null, datesOf(to)?.[1] ?? null];
  if ((!first && from !== "..") || (!last && to !== "..") || (!first && !last)) return null;
  return { first, last, approximate: /[~%]/.test(edtf), uncertain: /[?%]/.test(edtf) };
}

/** The start of a date in UTC, moved on by some of its own units: years, months or days. */
export function startOf([year, month, day]: CalendarDate, later = 0): Date {
  const date = new Date(0);
  if (month && day) date.setUTCFullYear(year, month - 1, day + later);
  else if (month) date.setUTCFullYear(year, month - 1 + later, 1);
  else date.setUTCFullYear(year + later, 0, 1);
  return date;
}

/** "About" is taken to reach this many years, months or days to either side, by the unit that the date is given in. */
const approximateReach = [5, 2, 7];

const dayMilliseconds = 86_400_000;

/**
 * The earliest and the latest day that a date allows, each as the time of its start in UTC, like `Date.getTime`. An open
 * end is infinite. Null if the date is unknown or cannot be read.
 */
export function possibleDays(value: DateValue): { earliest: number; latest: number } | null {
  const period = periodOf(value);
  if (!period) return null;
  const { first, last, approximate } = period;
  const reach = (date: CalendarDate): number => (approximate ? approximateReach[date.length - 1] : 0);
  return {
    earliest: first ? startOf(first, -reach(first)).getTime() : -Infinity,
    latest: last ? startOf(last, reach(last) + 1).getTime() - dayMilliseconds : Infinity,
  };
}

/** As `possibleDays`, in years as people count them. */
export function possibleYears(value: DateValue): [first: number, last: number] | null {
  const days = possibleDays(value);
  const yearAt = (time: number): number => (Number.isFinite(time) ? commonYear(new Date(time).getUTCFullYear()) : time);
  return days && [yearAt(days.earliest), yearAt(days.latest)];
}
