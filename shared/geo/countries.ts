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

/** Finds an ISO 3166 code by the code itself, or by the country's name in its own language or in some others. */
export function countryFinder(codes: string[]): (name: string) => string | undefined {
  const inLanguage = (language: string) => (): ((code: string) => string[]) => {
    const names = new Intl.DisplayNames(language, { type: "region" });
    return (code) => [names.of(code) ?? code];
  };
  const sources = [
    () => (code: string) => [code, ...(otherNames[code] ?? [])],
    ...languages.map(inLanguage),
    () => (code: string) => [countryName(code, new Intl.Locale(`und-${code}`).maximize().language)],
  ];
  const known = new Map<string, string>();
  let read = 0;
  return (name) => {
    const key = nameKey(name);
    // Each language takes its time to load, so the next is read only if the name is still unknown.
    while (!known.has(key) && read < sources.length) {
      const namesOf = sources[read++]();
      for (const code of codes)
        for (const other of namesOf(code).map(nameKey)) if (!known.has(other)) known.set(other, code);
    }
    return known.get(key);
  };
}
