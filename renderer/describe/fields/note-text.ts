import type { DescribedValue } from "../../../shared/deposit";
import { authorityLabel, readPosition, readValue, valueProblem, type Reading } from "../../../shared/describe";
import { dateInWords, isDate, valueInWords, type BuildmElement } from "../../../shared/metadata";
import { t, tm } from "../../i18n";
import { originInWords } from "../origin-text";
import { fixedChoices } from "./choices";

export function shownText(element: BuildmElement, text: string): string {
  return tm(valueInWords(element, text));
}

/** How a date was understood, where its text alone does not show that. */
export function dateNote({ text, edtf, note }: Reading): string {
  const read =
    edtf && edtf !== text && t("Read as {date} (EDTF {edtf})", { date: tm(dateInWords({ text, edtf })), edtf });
  return [read, note && tm(note)].filter(Boolean).join(" · ");
}

/** What to say under a box: help while it is empty, how typing is understood, and then the value's origin. */
export function noteOn(
  element: BuildmElement,
  value: DescribedValue | undefined,
  typed?: string,
): { note: string; error: boolean } {
  const pair = typed && (element.input === "latitude" || element.input === "longitude") ? readPosition(typed) : null;
  const reading: Reading | undefined = pair
    ? { text: `${pair.latitude}, ${pair.longitude}` }
    : typed?.trim()
      ? readValue(element, typed)
      : undefined;
  const problem = typed === undefined ? value && valueProblem(element, value) : reading?.problem;
  if (problem) return { note: tm(problem), error: true };
  if (reading?.text && reading.text !== typed?.trim() && !reading.edtf)
    return { note: t("Read as {value}", { value: shownText(element, reading.text).slice(0, 80) }), error: false };
  const date = reading ?? (value && isDate(element) ? readValue(element, value.text) : undefined);
  const understood = date && dateNote(date);
  if (!value || typed !== undefined) return { note: understood || t(element.help), error: false };
  const name = element.input === "licence" && fixedChoices(element)?.find(({ text }) => text === value.text)?.title;
  return {
    note: [name, understood, originInWords(value.origin), value.uri && authorityLabel(value.uri)]
      .filter(Boolean)
      .join(" · "),
    error: false,
  };
}
