import {
  englishTranslator,
  loadTranslator,
  plural,
  type Language,
  type Message,
  type MessageValues,
  type Quantities,
  type Translator,
} from "../../shared/i18n";

let current: Translator = englishTranslator;

/** The window is drawn anew afterwards, so `t` needs no hook. It must not be called while a module loads. */
export async function setLanguage(language: Language): Promise<void> {
  current = await loadTranslator(language, localeOf(language));
  document.documentElement.lang = language;
}

/** For numbers and dates: the system's own locale where it speaks the language. */
function localeOf(language: Language): string {
  if (navigator.language.startsWith(language)) return navigator.language;
  return language === "en" ? "en-GB" : language;
}

export function locale(): string {
  return localeOf(current.language);
}

/** For code outside the window that words something itself. */
export function currentTranslator(): Translator {
  return current;
}

export function t(text: string, values?: MessageValues): string {
  return current.t(text, values);
}

/** Chooses the form that suits `count`, and fills `{count}`. */
export function tn(count: number, singular: string, text: string, values?: MessageValues): string {
  return current.tm(plural(count, singular, text, values));
}

export function tm(message: Message): string {
  return current.tm(message);
}

/** Numbers, sizes, lengths and dates in the user's spelling: `format().bytes(n)`. */
export function format(): Quantities {
  return current.format;
}

export function scanName(scans: { name: string | null }[], index: number): string {
  return scans[index]?.name || t("Scan {number}", { number: index + 1 });
}
