import type { DescribedValue } from "../../../shared/deposit";
import { authorityLabel, readPosition, readValue, valueProblem, type Reading } from "../../../shared/describe";
import type { BuildmElement } from "../../../shared/metadata";
import { t, tm } from "../../i18n";
import { originInWords } from "../origin-text";
import { fixedChoices } from "./choices";

export function helpOn(element: BuildmElement): string {
  return t("{help} In buildm: {key}", { help: t(element.help), key: element.key });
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
  if (reading?.text && reading.text !== typed?.trim())
    return { note: t("Read as {value}", { value: reading.text.slice(0, 80) }), error: false };
  if (!value || typed !== undefined) return { note: helpOn(element), error: false };
  const name = fixedChoices(element)?.find(({ text }) => text === value.text)?.title;
  return {
    note: [name, originInWords(value.origin), value.uri && authorityLabel(value.uri)].filter(Boolean).join(" · "),
    error: false,
  };
}
