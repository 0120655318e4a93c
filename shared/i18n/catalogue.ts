import { fill, type MessageValues } from "./message";
import { particularsTranslator } from "./particulars";

export type Language = "en" | "de";
export type Translate = (english: string, values?: MessageValues) => string;

export interface Translation {
  text: Translate;
  /** For a finding's or a failure's own words, which hold their values already. */
  particular(english: string): string;
}

/** The English text is the key, so English needs no table and a text without translation stays readable. */
export async function loadTranslation(language: Language): Promise<Translation> {
  const table: Record<string, string> = language === "de" ? (await import("../../assets/i18n/de.json")).default : {};
  return {
    text: (english, values) => fill(Object.hasOwn(table, english) ? table[english] : english, values),
    particular: language === "en" ? (english) => english : particularsTranslator(table),
  };
}
