import { languages, type Language, type Translations } from "./languages";
import type { Message, MessageValue, MessageValues, Quantity } from "./message";
import { quantities, type Quantities } from "./quantities";

/** Puts texts, messages and numbers into one language. */
export interface Translator {
  language: Language;
  t(text: string, values?: MessageValues): string;
  tm(message: Message): string;
  format: Quantities;
}

/** `locale` spells the numbers, as `de-CH` does for the language `de`. */
export async function loadTranslator(language: Language, locale: string = language): Promise<Translator> {
  return translator(language, (await languages[language].load()).default, locale);
}

/** Without a locale it needs no Intl, whose start would slow a short command down. */
export function translator(
  language: Language,
  translations: Translations,
  locale: string | null,
  groupsCounts = true,
): Translator {
  const format = quantities(locale);
  const pluralRules = locale === null ? null : new Intl.PluralRules(locale);
  const decimalMark = locale === null ? "." : format.number(0.5, 1).charAt(1);

  function translated({ text, singular, values }: Message): string {
    const count = values?.count;
    if (singular === undefined || typeof count !== "number") return form(text, "other") ?? text;
    const category = pluralRules?.select(count) ?? (count === 1 ? "one" : "other");
    if (category === "one") return form(singular, "one") ?? (count === 1 ? singular : text);
    return form(text, category) ?? text;
  }

  function form(text: string, category: Intl.LDMLPluralRule): string | undefined {
    const entry = Object.hasOwn(translations, text) ? translations[text] : undefined;
    return typeof entry === "object" ? (entry[category] ?? entry.other) : entry;
  }

  function valueText(value: MessageValue): string {
    if (typeof value === "string") return value;
    if (typeof value === "number") return String(value).replace(".", decimalMark);
    if ("items" in value) return value.items.map(valueText).join(value.separator);
    return "quantity" in value ? quantityText(value) : tm(value);
  }

  function quantityText({ quantity, value, digits }: Quantity): string {
    return quantity === "number" ? format.number(value, digits) : format[quantity](value);
  }

  function tm(message: Message): string {
    const { singular, values = {} } = message;
    return translated(message).replace(/\{(\w+)\}/g, (placeholder, name: string) => {
      if (!Object.hasOwn(values, name)) return placeholder;
      const value = values[name];
      const isCount = name === "count" && singular !== undefined && typeof value === "number";
      return isCount && groupsCounts ? format.number(value, 3) : valueText(value);
    });
  }

  return { language, t: (text, values) => tm({ text, values }), tm, format };
}

/** The language of the command line and of a package's documents. */
export const englishTranslator: Translator = translator("en", {}, null);

/** As it stands in the JSON, where programs may read the numbers out of it. */
export const english: (message: Message) => string = translator("en", {}, null, false).tm;
