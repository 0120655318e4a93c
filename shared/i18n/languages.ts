/**
 * English texts and their translations. A plural's entry may hold a form for each of the language's plural categories,
 * such as `few` and `many`.
 */
export type Translations = Record<string, string | Partial<Record<Intl.LDMLPluralRule, string>>>;

interface LanguageEntry {
  /** In the language itself. */
  name: string;
  load(): Promise<{ default: Translations }>;
}

/** A further language is one file in assets/i18n, and one line here. */
export const languages = {
  en: { name: "English", load: async () => ({ default: {} }) },
  de: { name: "Deutsch", load: () => import("../../assets/i18n/de.json") },
} satisfies Record<string, LanguageEntry>;

export type Language = keyof typeof languages;

export const languageCodes = Object.keys(languages) as [Language, ...Language[]];

export const languageNames = Object.fromEntries(languageCodes.map((code) => [code, languages[code].name])) as Record<
  Language,
  string
>;
