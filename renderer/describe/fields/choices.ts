import { isLookedUp, licences } from "../../../shared/describe";
import { countryName, geonamesUri } from "../../../shared/geo";
import { unitCodes, type BuildmElement, type PlainValue } from "../../../shared/metadata";
import { callEngine } from "../../engine/client";
import { locale, t } from "../../i18n";
import { matcher } from "../../i18n/texts";

/** An entry of a field's picker. */
export interface ValueChoice extends PlainValue {
  title: string;
  detail: string;
}

/** The whole list, for the fields that have a fixed one. */
export function fixedChoices({ input }: BuildmElement): ValueChoice[] | null {
  if (input === "licence")
    return licences.map(({ uri, name, meaning }) => ({ text: uri, title: name, detail: t(meaning) }));
  return input === "unit"
    ? unitCodes.map(({ code, name, symbol }) => ({ text: code, title: t(name), detail: symbol }))
    : null;
}

export function hasChoices(element: BuildmElement): boolean {
  return isLookedUp(element) || fixedChoices(element) !== null;
}

/** What fits the text typed so far: from a fixed list, the gazetteer, or the catalogue's observed vocabularies. */
export async function choicesFor(element: BuildmElement, typed: string): Promise<ValueChoice[]> {
  const fixed = fixedChoices(element);
  if (fixed) return fixed.filter(({ text, title, detail }) => matcher(typed)(`${text} ${title} ${detail}`));
  const query = typed.trim().slice(0, 200);
  if (query.length < 2) return [];
  if (element.authority === "subject") {
    const found = await callEngine("catalogue", "searchConcepts", { text: query });
    return found.map(({ concept: { label, uri }, dataset }) => ({
      text: label,
      uri,
      title: label,
      detail: dataset.name,
    }));
  }
  const places = await callEngine("describe", "searchPlaces", { query });
  return places.map((place) => ({
    text: place.name,
    uri: geonamesUri(place),
    title: place.name,
    detail: countryName(place.country, locale()),
  }));
}
