import { fill, type MessageValues } from "./message";

export type Language = "en" | "de";
export type Translate = (english: string, values?: MessageValues) => string;

/** The English text is the key, so English needs no table and a text without translation stays readable. */
export async function loadTranslation(language: Language): Promise<Translate> {
  const table: Record<string, string> = language === "de" ? (await import("../../assets/i18n/de.json")).default : {};
  return (english, values) => fill(Object.hasOwn(table, english) ? table[english] : english, values);
}
