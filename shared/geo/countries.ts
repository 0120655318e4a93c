import { nameKey } from "../i18n";

const languages = ["en", "de", "fr", "es", "it", "nl"];

/** What addresses say, and the standard's names do not. */
const otherNames: Record<string, string[]> = {
  US: ["USA", "United States of America", "America"],
  GB: ["UK", "Great Britain", "England", "Scotland", "Wales", "Northern Ireland"],
  NL: ["Holland", "The Netherlands"],
  DE: ["DEU", "BRD"],
  CZ: ["Czech Republic"],
  TR: ["Turkey"],
};

export function countryName(code: string, language = "en"): string {
  return new Intl.DisplayNames(language, { type: "region" }).of(code) ?? code;
}

/** ISO 3166 codes by folded name: the code itself, and the country's name in its own language and in some others. */
export function countryIndex(codes: string[]): Map<string, string> {
  const translators = languages.map((language) => new Intl.DisplayNames(language, { type: "region" }));
  const namesOf = (code: string): string[] => [
    code,
    countryName(code, new Intl.Locale(`und-${code}`).maximize().language),
    ...translators.flatMap((translator) => translator.of(code) ?? []),
    ...(otherNames[code] ?? []),
  ];
  return new Map(codes.flatMap((code) => namesOf(code).map((name) => [nameKey(name), code] as const)));
}
