import { loadTranslation, type Language, type Translate } from "../../shared/i18n/catalogue";
import { fill, type Message, type MessageValues } from "../../shared/i18n/message";

let translate: Translate = fill;
let current: Language = "en";

/** The window is drawn anew afterwards, so `t` needs no hook. It must not be called while a module loads. */
export async function setLanguage(language: Language): Promise<void> {
  translate = await loadTranslation(language);
  current = language;
  document.documentElement.lang = language;
}

/** For numbers and dates: the system's own locale where it speaks the language. */
export function locale(): string {
  return navigator.language.startsWith(current) ? navigator.language : current === "en" ? "en-GB" : current;
}

export function t(english: string, values?: MessageValues): string {
  return translate(english, values);
}

/** Chooses between singular and plural, and fills `{count}`. */
export function tn(count: number, one: string, other: string, values?: MessageValues): string {
  return translate(count === 1 ? one : other, { count: count.toLocaleString(locale()), ...values });
}

export function tm({ text, values }: Message): string {
  return translate(text, values);
}
