import { msg, phrase, verbatim, type Message } from "../../i18n";
import type { BuildmElement } from "./element";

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
export function valueInWords({ input }: Pick<BuildmElement, "input">, text: string): Message {
  const unit = input === "unit" ? unitCodes.find(({ code }) => code === text) : undefined;
  return unit ? phrase(unit.name) : verbatim(text);
}
