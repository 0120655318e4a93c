import type { Language, Translate } from "../../i18n/catalogue";
import { fill } from "../../i18n/message";
import { quantities, type Quantities } from "../../i18n/quantities";

/** The language that a report is written in. */
export interface Voice {
  language: Language;
  t: Translate;
  /** For a finding's own words. */
  particular(english: string): string;
  spell: Quantities;
}

export const english: Voice = { language: "en", t: fill, particular: (text) => text, spell: quantities(null) };

/** A report is read years later and elsewhere, so its times are UTC. */
export function utc(iso: string): string {
  return `${iso.slice(0, 10)} ${iso.slice(11, 16)} UTC`;
}
