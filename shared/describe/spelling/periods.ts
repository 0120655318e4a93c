import { calendarText, possibleDays, startOf, unknownEdtf, type CalendarDate } from "../../metadata";
import { beforeCommonEra, stretchNamed, type Stretch } from "./period-units";

interface Qualified extends Stretch {
  approximate: boolean;
  uncertain: boolean;
}

const unknown =
  /^((date|year|datum|jahr) )?(unknown|not known|undated|no date|n\. ?d\.?|s\. ?[ad]\.?|unbekannt|nicht bekannt|undatiert|ohne (jahr|datum)|o\. ?[jd]\.?|xxxx(-xx){0,2}|\?+)$/;
const approximately =
  /^(circa|zirka|approximately|approx\.?|about|around|etwa|ungefähr|gegen|um|ca\.?|c\.?|~)(?:(?<=[.~]) ?| |(?=\d))| ?(~|\(?(ca|circa|approx)\.?\)?)$/;
const perhaps = /^(probably|possibly|perhaps|wohl|vermutlich|wahrscheinlich|vielleicht) | ?(\?|\(\?\)|\[\?\])$/;

function qualified(written: string): Qualified | null {
  const marked = written.trim().replace(/%$/, "~?");
  const certain = marked.replace(perhaps, "");
  let exact = certain;
  while (approximately.test(exact)) exact = exact.replace(approximately, "");
  const stretch = stretchNamed(exact);
  return stretch && { ...stretch, approximate: exact !== certain, uncertain: certain !== marked };
}

function dateText(date: CalendarDate, { approximate, uncertain }: Omit<Qualified, keyof Stretch>): string {
  return calendarText(date) + (approximate && uncertain ? "%" : approximate ? "~" : uncertain ? "?" : "");
}

function stretchText(stretch: Qualified): string {
  const { first, last, edtf, approximate, uncertain } = stretch;
  if (edtf && !approximate && !uncertain) return edtf;
  const [from, to] = [dateText(first, stretch), dateText(last, stretch)];
  return from === to ? from : `${from}/${to}`;
}

function neighbour(date: CalendarDate, step: number): CalendarDate {
  const start = startOf(date, step);
  return [start.getUTCFullYear(), start.getUTCMonth() + 1, start.getUTCDate()].slice(0, date.length) as CalendarDate;
}

/** "Before 1900" leaves 1900 out, and "by 1900" takes it in. */
const openEnds: [words: RegExp, edtf: (stretch: Qualified) => string][] = [
  [
    /^(not after|no later than|by|until|up to|nicht nach|spätestens|bis) |^\.\.\/| or (earlier|before)$| oder früher$/,
    (end) => `../${dateText(end.last, end)}`,
  ],
  [
    /^(not before|no earlier than|since|from|nicht vor|frühestens|seit|ab) |\/\.\.$| or (later|after)$| oder später$/,
    (start) => `${dateText(start.first, start)}/..`,
  ],
  [/^((before|prior to|earlier than|vor) |pre[- ]|< ?)/, (end) => `../${dateText(neighbour(end.first, -1), end)}`],
  [/^((after|later than|nach) |post[- ]|> ?)/, (start) => `${dateText(neighbour(start.last, 1), start)}/..`],
];

function openEnded(text: string): string | null {
  for (const [words, edtf] of openEnds) {
    const bare = text.replace(perhaps, "");
    const stretch = words.test(bare) ? qualified(bare.replace(words, "")) : null;
    if (stretch) return edtf({ ...stretch, uncertain: stretch.uncertain || bare !== text });
  }
  return null;
}

/** "After 1945 and before 1950". */
function betweenOpenEnds(text: string): string | null {
  const [start, end, ...more] = text.split(/,? (?:and|but|und|aber) |, /).map(openEnded);
  if (!start?.endsWith("/..") || !end?.startsWith("../") || more.length > 0) return null;
  const edtf = start.slice(0, -2) + end.slice(3);
  const days = possibleDays({ text, edtf });
  return days && days.earliest <= days.latest && !edtf.includes("~") ? edtf : null;
}

/** The 25 of 1920-25, or the 02 of 1898-02. */
function fullYear(short: string, after: number): number | null {
  const unit = 10 ** short.length;
  const year = after - (after % unit) + Number(short);
  if (year > after) return year;
  return short.length === 2 && year + unit - after <= 20 ? year + unit : null;
}

/** Either end of a range may leave out what the other says: "March to May 2019", "18th-19th century", "1920-25". */
function endsOf(left: string, right: string): [Qualified, Qualified] | null {
  const era = beforeCommonEra.exec(right)?.[0] ?? "";
  const rests = [...right.matchAll(/[ .]/g)].map(({ index = 0 }) => right.slice(index + 1).trim());
  // A bare number borrows nothing, or 01/02/2024 would be January to February.
  const completed =
    /\d$/.test(left) && !/\p{L}/u.test(right) ? [] : rests.map((rest) => left + (left.endsWith(".") ? "" : " ") + rest);
  const start = [left + era, left, ...completed].reduce<Qualified | null>(
    (found, text) => found ?? qualified(text),
    null,
  );
  if (!start) return null;
  const short = /^\d\d?(?=$|[ ?~]|s$|er)/.exec(right)?.[0];
  const year = short && start.first.length === 1 ? fullYear(short, start.first[0]) : null;
  const end = qualified(right) ?? (year ? qualified(right.replace(/^\d+/, String(year))) : null);
  return end && startOf(start.first) <= startOf(end.first) ? [start, end] : null;
}

function range(written: string): string | null {
  const text = written.replace(/^(between|from|zwischen|vo[nm]) /, "");
  for (const { 0: sign, index = 0 } of text.matchAll(/ ?(?:--?|\/|\.\.) ?| (?:to|until|till|and|bis|und|or|oder) /g)) {
    // Without "between", "1890 and 1920" are two dates.
    if (/and|und/.test(sign) && text === written) continue;
    const ends = endsOf(text.slice(0, index), text.slice(index + sign.length));
    if (!ends) continue;
    const [start, end] = ends;
    const choices = ends.map(stretchText);
    if (/or|oder/.test(sign) && choices.every((choice) => /^\d{4}$/.test(choice))) return `[${choices.join(",")}]`;
    // The "ca." of "ca. 1920-25" holds for both ends.
    const approximate = end.approximate || (start.approximate && !text.includes("~"));
    return `${dateText(start.first, start)}/${dateText(end.last, { ...end, approximate })}`;
  }
  return null;
}

/**
 * A date as it is known, in English or German, as EDTF (ISO 8601-2); null if it is none. `yearsFirst` settles texts such as
 * 2011-12, which may be two years or a month.
 */
export function edtfOfWording(wording: string, yearsFirst: boolean): string | null {
  // Cataloguers put a date that they have inferred in brackets.
  const text = wording
    .normalize("NFC")
    .toLowerCase()
    .replace(/^\[(.+)\]$|^\((.+)\)$/, "$1$2")
    // They also mark digits that are not known: 189? and 18-- are a decade and a century.
    .replace(/^[12]\d[\d?-][?-]$/, (year) => year.replace(/[?-]/g, "x"));
  if (unknown.test(text)) return unknownEdtf;
  const stretch = qualified(text);
  const whole = stretch && stretchText(stretch);
  return (yearsFirst ? (range(text) ?? whole) : (whole ?? range(text))) ?? openEnded(text) ?? betweenOpenEnds(text);
}
