import type { Deposit, DepositFile, DescribedValue, Description } from "../deposit";
import { viewOf, type Inspection } from "../formats";
import { msg, phrase, plural, type Message } from "../i18n";
import { buildmElement, isDate, possibleDays, type BuildmElement } from "../metadata";
import type { Doubt } from "./doubts";

const [begun, completed, rebuilt] = ["startDate", "completionDate", "rebuildingDate"].map((name) =>
  buildmElement("asset", name),
);
const created = buildmElement("object", "dateCreated");

/** A model is often deposited while its building is only planned. */
const plannedYears = 10;
/** A digitised drawing may bear the date of its original. A laser scan or a building model has none. */
const firstYears = { document: 1000, scanOrModel: 1980 };
const dayMs = 86_400_000;

/** The first and the last day that a value can mean, in days since 1970. */
interface Span {
  text: string;
  first: number;
  last: number;
}

const firstDayOf = (year: number): number => Date.UTC(year, 0) / dayMs;

/** Every file's date is looked at after every edit, and a value never changes. */
const spans = new WeakMap<DescribedValue, Span[]>();

function spanOf(value: DescribedValue): Span[] {
  let known = spans.get(value);
  if (!known) {
    const days = possibleDays(value);
    known = days ? [{ text: value.text, first: days.earliest / dayMs, last: days.latest / dayMs }] : [];
    spans.set(value, known);
  }
  return known;
}

const spansOf = (description: Description, { name }: BuildmElement): Span[] =>
  (description[name] ?? []).flatMap(spanOf);

/** Somewhere on Earth it is tomorrow already. */
const isAhead = (element: BuildmElement, { first }: Span, now: number): boolean =>
  first > now + (element === created ? 1 : plannedYears * 365.25);

const isTooEarly = ({ last }: Span, inspection: Inspection | null): boolean =>
  last < firstDayOf(firstYears.document) || (last < firstDayOf(firstYears.scanOrModel) && !!viewOf(inspection));

/** Why a date that a file gives must not be filled in, as a text for translation. */
export function statedDateDoubt(element: BuildmElement, value: DescribedValue, inspection: Inspection): string | null {
  const [span] = isDate(element) ? spanOf(value) : [];
  if (!span) return null;
  if (isAhead(element, span, Date.now() / dayMs)) return msg("The date lies in the future.");
  return element === created && isTooEarly(span, inspection) ? msg("The date is too early for such a file.") : null;
}

/** Only what is wrong however a vague date is meant. */
export function dateDoubts({ asset, files }: Deposit, today: string): Doubt[] {
  const now = Date.parse(today) / dayMs;
  return [...futureWork(asset, now), ...disorder(asset), ...fileDates(files, now)];
}

function futureWork(asset: Description, now: number): Doubt[] {
  return [begun, completed, rebuilt].flatMap((element): Doubt[] => {
    const late = spansOf(asset, element).find((span) => isAhead(element, span, now));
    if (!late) return [];
    const wording = phrase("{date} lies far in the future.", { date: late.text });
    return [{ code: "description-date", element, wording, fileIds: [] }];
  });
}

function disorder(asset: Description): Doubt[] {
  const [[start], [end]] = [spansOf(asset, begun), spansOf(asset, completed)];
  const doubts: Doubt[] = [];
  const add = (element: BuildmElement, wording: Message): void =>
    void doubts.push({ code: "description-date-order", element, wording, fileIds: [] });

  const days = Number(asset.constructionTime?.[0]?.text);
  if (start && end) {
    const values = { begun: start.text, completed: end.text };
    if (end.last < start.first) {
      add(completed, phrase("The building was begun in {begun}, but completed in {completed}.", values));
    } else if (days > end.last - start.first + 1) {
      const wording = phrase("{days} days do not fit between {begun} and {completed}.", { ...values, days });
      add(buildmElement("asset", "constructionTime"), wording);
    }
  }
  const built = start ?? end;
  const early = built && spansOf(asset, rebuilt).find(({ last }) => last < built.first);
  if (early) {
    const values = { rebuilt: early.text, built: built.text };
    add(rebuilt, phrase("The rebuilding of {rebuilt} comes before the building of {built}.", values));
  }
  return doubts;
}

function fileDates(files: DepositFile[], now: number): Doubt[] {
  const faulty = files.flatMap((file) => {
    const [span] = spansOf(file.description, created);
    if (!span) return [];
    const isLate = isAhead(created, span, now);
    const isEarly = isTooEarly(span, file.inspection);
    return isLate || isEarly ? [{ file, date: span.text.replace(/T\d.*/, ""), isLate }] : [];
  });
  if (faulty.length === 0) return [];
  const [{ file, date, isLate }] = faulty;
  const values = { file: file.path, date };
  const first = isLate
    ? phrase("{file} is dated {date}, which is in the future.", values)
    : phrase("{file} is dated {date}, long before such files were made.", values);
  const wording =
    faulty.length === 1
      ? first
      : plural(
          faulty.length - 1,
          "{first} The date of {count} more file is doubtful too.",
          "{first} The dates of {count} more files are doubtful too.",
          { first },
        );
  return [{ code: "description-date", element: created, wording, fileIds: faulty.map(({ file }) => file.id) }];
}
