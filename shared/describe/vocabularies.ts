import { msg, phrase, verbatim, type Message } from "../i18n";
import type { BuildmElement } from "../metadata";

export interface Licence {
  name: string;
  uri: string;
  meaning: string;
}

const commons = (code: string, meaning: string): Licence => ({
  name: `CC ${code.toUpperCase()} 4.0`,
  uri: `https://creativecommons.org/licenses/${code}/4.0/`,
  meaning,
});

export const licences: Licence[] = [
  {
    name: "CC0 1.0",
    uri: "https://creativecommons.org/publicdomain/zero/1.0/",
    meaning: msg("Any use, with no conditions"),
  },
  commons("by", msg("Any use, with credit")),
  commons("by-sa", msg("With credit, and shared on the same terms")),
  commons("by-nd", msg("With credit, and unchanged")),
  commons("by-nc", msg("With credit, and not for profit")),
  commons("by-nc-sa", msg("With credit, not for profit, and shared on the same terms")),
  commons("by-nc-nd", msg("With credit, not for profit, and unchanged")),
  {
    name: "Public Domain Mark 1.0",
    uri: "https://creativecommons.org/publicdomain/mark/1.0/",
    meaning: msg("No longer in copyright"),
  },
  { name: "In Copyright", uri: "http://rightsstatements.org/vocab/InC/1.0/", meaning: msg("All rights reserved") },
  {
    name: "Copyright Not Evaluated",
    uri: "http://rightsstatements.org/vocab/CNE/1.0/",
    meaning: msg("Nobody has checked the rights"),
  },
];

/** The units of length in UN/CEFACT Recommendation 20 that buildings are drawn in. */
export const unitCodes = [
  { code: "MMT", name: msg("Millimetres"), symbol: "mm", spellings: /^millimet(re|er)s?$/ },
  { code: "CMT", name: msg("Centimetres"), symbol: "cm", spellings: /^[cz]entimet(re|er)s?$/ },
  { code: "DMT", name: msg("Decimetres"), symbol: "dm", spellings: /^de[cz]imet(re|er)s?$/ },
  { code: "MTR", name: msg("Metres"), symbol: "m", spellings: /^met(re|er)s?$/ },
  { code: "KMT", name: msg("Kilometres"), symbol: "km", spellings: /^kilomet(re|er)s?$/ },
  { code: "INH", name: msg("Inches"), symbol: "in", spellings: /^(inch(es)?|zoll)$/ },
  { code: "FOT", name: msg("Feet"), symbol: "ft", spellings: /^(foot|feet|fuß|fuss)$/ },
  { code: "YRD", name: msg("Yards"), symbol: "yd", spellings: /^yards?$/ },
];

/** A value as people read it: buildm stores a unit as its code. */
export function shownValue({ input }: Pick<BuildmElement, "input">, text: string): Message {
  const unit = input === "unit" ? unitCodes.find(({ code }) => code === text) : undefined;
  return unit ? phrase(unit.name) : verbatim(text);
}
