import { msg, nameKey, plainSigns } from "../../i18n";
import { refuse, type SheetConventions, type Reading } from "./reading";

type Day = [year: string, month: number, day: number];

const languages = ["en", "de", "de-AT", "fr", "nl", "es", "it", "pt", "da", "sv", "nb"];
let calendarWords: { months: string[][]; weekdays: string[] } | undefined;

function wordsOfCalendar(): NonNullable<typeof calendarWords> {
  const names = (options: Intl.DateTimeFormatOptions, dates: number[]): string[][] => {
    const formats = languages.map((language) => new Intl.DateTimeFormat(language, { ...options, timeZone: "UTC" }));
    return dates.map((date) => formats.map((format) => nameKey(format.format(date))));
  };
  if (calendarWords) return calendarWords;
  const months = names(
    { month: "long" },
    Array.from({ length: 12 }, (_, month) => Date.UTC(2001, month, 15)),
  );
  months[2].push("mrz", "mrt", "maerz");
  const weekdays = names(
    { weekday: "long" },
    Array.from({ length: 7 }, (_, day) => Date.UTC(2001, 0, day + 1)),
  );
  return (calendarWords = { months, weekdays: weekdays.flat() });
}

export function monthNamed(word: string): number | null {
  const folded = nameKey(word);
  const fitting = wordsOfCalendar().months.flatMap((names, at) =>
    names.some((name) => name.startsWith(folded)) ? [at + 1] : [],
  );
  return folded.length >= 3 && fitting.length === 1 ? fitting[0] : null;
}

const isWeekday = (word: string): boolean =>
  word.length > 1 && wordsOfCalendar().weekdays.some((name) => name.startsWith(nameKey(word)));

const clock =
  /(?:T|,? (?:at |um )?)(\d{1,2}):(\d\d)(?::(\d\d)([.,]\d+)?)?(?: ?([ap])\.?m\.?| Uhr)? ?(Z|UTC|GMT|(?:UTC|GMT)?[+-]\d\d?(?::?\d\d)?)?$/i;
const yearLast = /^(\d{1,2})([/-]|\. ?| )(\d{1,2})\2(\d{4}|\d\d)\.?$/;
const twoDigits = (number: number): string => String(number).padStart(2, "0");

/** The order that a date such as 25/03/2021 shows beyond doubt. */
export function dateOrderIn(written: string): SheetConventions["dateOrder"] {
  const [, first, separator, second] = yearLast.exec(plainSigns(written).replace(clock, "")) ?? [];
  if (!separator || separator.startsWith(".") || Number(first) > 12 === Number(second) > 12) return undefined;
  return Number(first) > 12 ? "day-first" : "month-first";
}

/** The days that a text could mean: none, one, or two where day and month could be swapped. */
function possibleDays(text: string, conventions: SheetConventions): Day[] {
  const yearFirst = /^(\d{4})(?:[-/. 年] ?(\d{1,2})[-/. 月] ?(\d{1,2})[.日]?|(\d\d)(\d\d))$/.exec(text);
  if (yearFirst) return [[yearFirst[1], Number(yearFirst[2] ?? yearFirst[4]), Number(yearFirst[3] ?? yearFirst[5])]];
  const numeric = yearLast.exec(text);
  if (!numeric) return daysInWords(text);
  const [, first, separator, second, year] = numeric;
  const dayFirst: Day = [year, Number(second), Number(first)];
  const monthFirst: Day = [year, Number(first), Number(second)];
  // 21-03-25 may as well begin with its year.
  if (year.length === 2 && separator === "-") return [];
  // Those who write dates with points put the day first.
  if (separator.startsWith(".") || dayFirst[1] === dayFirst[2]) return [dayFirst];
  const order = dateOrderIn(text) ?? conventions.dateOrder;
  return order ? [order === "day-first" ? dayFirst : monthFirst] : [dayFirst, monthFirst];
}

function daysInWords(text: string): Day[] {
  const bare = text.replace(/(\d)(st|nd|rd|th|er)\b/gi, "$1").replace(/ (of|de|den) /gi, " ");
  const words: string[] = bare.match(/[\p{L}\p{M}]+/gu) ?? [];
  const numbers: string[] = bare.match(/\d+/g) ?? [];
  // "3 May 1890?" and "1890-95 May" say more than a day.
  if (/[?~%<>]|\d{4}[-/]\d/.test(bare)) return [];
  if (words.length === 2 && isWeekday(words[0])) words.shift();
  const month = words.length === 1 && numbers.length === 2 ? monthNamed(words[0]) : null;
  if (!month) return [];
  const [day, year] = numbers[0].length === 4 ? [numbers[1], numbers[0]] : numbers;
  return day.length <= 2 && [2, 4].includes(year.length) ? [[year, month, Number(day)]] : [];
}

function isoDay([written, month, day]: Day): string | null {
  // Only a file's date gets here with two digits, and no file is older than 1970.
  const year = written.length === 2 ? (Number(written) < 70 ? "20" : "19") + written : written;
  const iso = `${year}-${twoDigits(month)}-${twoDigits(day)}`;
  const date = new Date(`${iso}T00:00:00Z`);
  return year !== "0000" && date.getUTCDate() === day ? iso : null;
}

function isoTime([, hours, minutes, seconds = "00", fraction = "", half, zone]: RegExpExecArray): string | null {
  if (half && (Number(hours) < 1 || Number(hours) > 12)) return null;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  const offset = zone ? isoZone(zone) : "";
  if (hour > 23 || Number(minutes) > 59 || Number(seconds) > 59 || offset === null) return null;
  return `T${twoDigits(hour)}:${minutes}:${seconds}${fraction.replace(",", ".")}${offset}`;
}

function isoZone(zone: string): string | null {
  const [, sign, hours, minutes = "00"] = /([+-])(\d\d?):?(\d\d)?$/.exec(zone) ?? [];
  if (!sign) return "Z";
  const valid = Number(minutes) < 60 && Number(hours) * 60 + Number(minutes) <= 14 * 60;
  return valid ? `${sign}${twoDigits(Number(hours))}:${minutes}` : null;
}

function readDayAndTime(written: string, conventions: SheetConventions, shortYears: boolean): Reading | null {
  const text = plainSigns(written)
    // Exif writes colons in the day too.
    .replace(/^(\d{4}):(\d\d):(\d\d)\b/, "$1-$2-$3")
    .replace(/^(\d{8}T\d\d)(\d\d)(\d\d)/, "$1:$2:$3")
    .replace(/^(\d{4}-\d\d-\d\d)(Z|[+-]\d\d:\d\d)$/, "$1");
  const timeParts = clock.exec(text);
  const time = timeParts ? isoTime(timeParts) : "";
  const possible = possibleDays(text.slice(0, timeParts?.index), conventions);
  if (!shortYears && possible.some(([year]) => year.length === 2)) {
    return refuse(msg("“{value}” does not say which century. Write the year with four digits."), written);
  }
  const [first, second] = possible.flatMap((day) => isoDay(day) ?? []);
  if (second)
    return refuse(
      msg("“{value}” is ambiguous: it could mean {first} or {second}. Write it in one of these forms."),
      written,
      { first, second },
    );
  return first && time !== null ? { text: first + time } : null;
}

/** A day, with the time and the zone only if they are written. Null if the text names no day. */
export function readMoment(written: string, conventions: SheetConventions): Reading | null {
  return readDayAndTime(written, conventions, true);
}

/** A day of any century, without its time. Null if the text names no day. */
export function readDay(written: string, conventions: SheetConventions): Reading | null {
  const reading = readDayAndTime(written, conventions, false);
  return reading?.text ? { text: reading.text.slice(0, 10) } : reading;
}
