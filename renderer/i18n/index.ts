import { loadTranslation, type Language, type Translation } from "../../shared/i18n/catalogue";
import { fill, type Message, type MessageValues } from "../../shared/i18n/message";

let translation: Translation = { text: fill, particular: (english) => english };
let current: Language = "en";
/** Finding a wording among the patterns is too slow to repeat for each finding at each key of a search. */
const particulars = new Map<string, string>();

/** The window is drawn anew afterwards, so `t` needs no hook. It must not be called while a module loads. */
export async function setLanguage(language: Language): Promise<void> {
  translation = await loadTranslation(language);
  if (language !== current) particulars.clear();
  current = language;
  document.documentElement.lang = language;
}

/** For numbers and dates: the system's own locale where it speaks the language. */
export function locale(): string {
  return navigator.language.startsWith(current) ? navigator.language : current === "en" ? "en-GB" : current;
}

export function t(english: string, values?: MessageValues): string {
  return translation.text(english, values);
}

/** Chooses between singular and plural, and fills `{count}`. */
export function tn(count: number, one: string, other: string, values?: MessageValues): string {
  return translation.text(count === 1 ? one : other, { count: count.toLocaleString(locale()), ...values });
}

export function tm({ text, values }: Message): string {
  return translation.text(text, values);
}

/** A finding's or a failure's own words, which hold their values already. */
export function tp(english: string): string {
  const text = particulars.get(english) ?? translation.particular(english);
  particulars.set(english, text);
  return text;
}
