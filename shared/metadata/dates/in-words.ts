import { phrase, verbatim, type Message } from "../../i18n";
import { calendarText, commonYear, periodOf, type CalendarDate, type DateValue, type Period } from "./edtf";

function calendarWords([year, ...finer]: CalendarDate): Message {
  if (year > 0) return verbatim(calendarText([year, ...finer]).replace(/^0+/, ""));
  return phrase("{year} BC", { year: String(-commonYear(year)) });
}

function spanWords({ first, last }: Period): Message {
  const [from, to] = [first, last].map((date) => (date ? calendarWords(date) : ""));
  if (!first) return phrase("{date} or earlier", { date: to });
  if (!last) return phrase("{date} or later", { date: from });
  return String(first) === String(last) ? calendarWords(first) : phrase("{first} to {last}", { first: from, last: to });
}

/** How a date was read, for those who do not know EDTF: "1890 to 1899". */
export function dateInWords(value: DateValue): Message {
  const period = periodOf(value);
  if (!period) return phrase("not known");
  const date = period.approximate ? phrase("about {date}", { date: spanWords(period) }) : spanWords(period);
  return period.uncertain ? phrase("{date}, uncertain", { date }) : date;
}

/** A date as it was written, with its EDTF where that says something else. */
export function dateWithEdtf({ text, edtf = text }: DateValue): string {
  return edtf === text ? text : `${text} (EDTF ${edtf})`;
}
