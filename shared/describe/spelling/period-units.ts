import { calendarText, type CalendarDate } from "../../metadata";
import { monthNamed, readDay } from "./dates";

/** One stretch of the calendar that has a name: a day, a month, a season, a year, a decade, a century or a part of one. */
export interface Stretch {
  first: CalendarDate;
  last: CalendarDate;
  /** Set where EDTF has a form of its own for it, such as 189X. */
  edtf?: string;
}

const single = (date: CalendarDate): Stretch => ({ first: date, last: date, edtf: calendarText(date) });
const years = (first: number, last: number): Stretch => ({ first: [first], last: [last] });

export const beforeCommonEra = / ?(b\.? ?c\.?( ?e\.?)?|v\. ?chr\.?|v\. ?u\. ?z\.?)$/;
const commonEra = /^a\.?d\.? ?| ?(a\.?d\.?|c\.?e\.?|n\. ?chr\.?)$/;
const latestYear = 2999;

function year(text: string): Stretch | null {
  const digits = text.replace(beforeCommonEra, "").replace(commonEra, "");
  // Two digits are a year only with their era.
  if (!(digits === text ? /^\d{3,4}$/ : /^\d{1,4}$/).test(digits) || Number(digits) === 0) return null;
  if (beforeCommonEra.test(text)) return single([1 - Number(digits)]);
  return Number(digits) <= latestYear ? single([Number(digits)]) : null;
}

const seasons = [/^(spring|frühling|frühjahr)$/, /^(summer|sommer)$/, /^(autumn|fall|herbst)$/, /^winter$/];

function monthOrSeason(text: string): Stretch | null {
  const parts =
    /^(?<name>\p{L}+|\d\d?)(?:[-/.,] ?| of | |(?<=\p{L}))(?<year>[12]\d{3})$/u.exec(text) ??
    /^(?<year>[12]\d{3})(?:[-/]|[.:](?=\d\d)|,? (?=\p{L})|年)(?<name>\p{L}+|\d\d?)[.月]?$/u.exec(text);
  if (!parts?.groups) return null;
  const [name, inYear] = [parts.groups.name, Number(parts.groups.year)];
  const season = seasons.findIndex((names) => names.test(name));
  if (season >= 0) return { ...years(inYear, inYear), edtf: `${inYear}-${21 + season}` };
  const month = /\d/.test(name) ? Number(name) : monthNamed(name);
  return month && month <= 12 ? single([inYear, month]) : null;
}

function day(text: string): Stretch | null {
  const iso = readDay(text, {})?.text;
  return iso ? single(iso.split("-").map(Number) as CalendarDate) : null;
}

function decade(text: string): Stretch | null {
  const [, digits, ending] = /^([12]\d\d)(0['’]?s|0-?er(?:[- ]?jahren?)?|x)$/.exec(text) ?? [];
  if (!digits) return null;
  // "The 1800s" may be ten years or a hundred. The century holds both.
  if (/^1\d0$/.test(digits) && ending.endsWith("s")) return century(`${digits.slice(0, 2)}xx`);
  return { ...years(Number(digits) * 10, Number(digits) * 10 + 9), edtf: `${digits}X` };
}

const ordinalWords =
  `first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth
  fifteenth sixteenth seventeenth eighteenth nineteenth twentieth twenty-first`.split(/\s+/);

/** The 19th century is 18XX, as catalogues count it: 1800 to 1899. */
function century(text: string): Stretch | null {
  const bare = text
    .replace(beforeCommonEra, "")
    .replace(commonEra, "")
    .replace(/^(twenty-)?[a-z]+/, (word) => String(ordinalWords.indexOf(word) + 1 || word));
  const named =
    /^(\d\d?)(?:st|nd|rd|th|\.)?[- ]?(?:century|centuries|cent\.?|c\.?|jahrhunderts?|jahrh\.?|jh(?:dt?|s)?\.?)$/;
  const number = /^\d\dxx$/.test(text) ? parseInt(text) + 1 : Number(named.exec(bare)?.[1]);
  if (!number) return null;
  if (beforeCommonEra.test(text)) return years(1 - number * 100, 100 - number * 100);
  if (number > 21) return null;
  return { ...years(number * 100 - 100, number * 100 - 1), edtf: `${String(number - 1).padStart(2, "0")}XX` };
}

const thirds = [
  /^(early|(beginning|start) of|anfang|anf\.|beginn|frühe[ns]?)[- ]/,
  /^(mid|middle of|mitte)[- ]/,
  /^(late|end of|ende|späte[ns]?)[- ]/,
];
const ordinals = ["first|erste[ns]?", "second|zweite[ns]?", "third|dritte[ns]?", "fourth|vierte[ns]?"].map(
  (words, at) => new RegExp(`^(${words}|${at + 1}(st|nd|rd|th|\\.))$`),
);
const partsIn: Record<string, number> = { half: 2, hälfte: 2, "h.": 2, third: 3, drittel: 3, quarter: 4, viertel: 4 };

/** Which of how many equal parts a text begins with, counted from 0. */
function partNamed(text: string): { at: number; of: number; whole: string } | null {
  const third = thirds.findIndex((words) => words.test(text));
  if (third >= 0) return { at: third, of: 3, whole: text.replace(thirds[third], "") };
  const [, ordinal, part, whole] = /^(\S+?) ?(half|hälfte|h\.|third|drittel|quarter|viertel) (.+)$/.exec(text) ?? [];
  if (!part) return null;
  const of = partsIn[part];
  const at = /^(last|letzte[ns]?)$/.test(ordinal) ? of - 1 : ordinals.findIndex((words) => words.test(ordinal));
  return at >= 0 && at < of ? { at, of, whole } : null;
}

const withoutArticle = (text: string): string => text.replace(/^((in|im|am|on|of|the|de[mnrs]|die|das|jahre?) )+/, "");

function partOfYears(text: string): Stretch | null {
  const part = partNamed(text);
  if (!part) return null;
  const name = withoutArticle(part.whole);
  const whole = year(name) ?? decade(name) ?? century(name) ?? monthOrSeason(name);
  // "Late March" is kept as March: its days are not known.
  if (!whole || whole.edtf?.includes("-", 1)) return whole;
  const [[first], [last]] = [whole.first, whole.last];
  const units = first === last ? 12 : last - first + 1;
  // Parts that do not come out even share the unit between them.
  const [from, to] = [Math.floor((units * part.at) / part.of), Math.ceil((units * (part.at + 1)) / part.of) - 1];
  return first === last ? { first: [first, from + 1], last: [first, to + 1] } : years(first + from, first + to);
}

/** Reads a text in lower case. */
export function stretchNamed(written: string): Stretch | null {
  // Databases and EDTF fill the month and day that are not known with zeros or Xs.
  const text = withoutArticle(written).replace(/(?<=^\d{4}(-\d\d)?)(-00|-xx)+$|^(00\.|xx\.)+(?=(\d\d\.)?\d{4}$)/, "");
  return year(text) ?? decade(text) ?? century(text) ?? partOfYears(text) ?? monthOrSeason(text) ?? day(text);
}
