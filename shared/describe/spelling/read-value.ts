import { msg, nameKey } from "../../i18n";
import { describeLimits } from "../../limits";
import { isIri, unitCodes, type BuildmElement, type InputKind } from "../../metadata";
import { forbiddenInXml } from "../../xml";
import { licences } from "../vocabularies";
import { readCoordinate } from "./coordinates";
import { readKnownDate } from "./known-dates";
import { readAmount, readCount } from "./numbers";
import { refuse, type Reading, type SheetConventions } from "./reading";

/** No number or date is longer, and patterns stay quick on what is not. */
const longestSpelling = 200;

function readLicence(text: string): Reading {
  const named = licences.find(({ name }) => nameKey(name) === nameKey(text) || nameKey(name) === `${nameKey(text)}10`);
  if (named) return { text: named.uri };
  if (isIri(text)) return { text };
  return refuse(
    msg("“{value}” is not a licence's web address. Give one that starts with https://, or a name such as CC BY 4.0."),
    text,
  );
}

/** UN/CEFACT has more codes than the list, so any other text stays as it is. */
function readUnit(text: string): Reading {
  const word = text.toLowerCase();
  return { text: unitCodes.find(({ symbol, spellings }) => word === symbol || spellings.test(word))?.code ?? text };
}

const readers: Partial<Record<InputKind, (text: string, conventions: SheetConventions) => Reading>> = {
  latitude: (text) => readCoordinate(text, "latitude"),
  longitude: (text) => readCoordinate(text, "longitude"),
  count: readCount,
  amount: readAmount,
  year: (text, conventions) => readKnownDate("year", text, conventions),
  date: (text, conventions) => readKnownDate("date", text, conventions),
  moment: (text, conventions) => readKnownDate("moment", text, conventions),
};

/** Turns a value as a person spells it into its stored form. Reading a stored form gives it back unchanged. */
export function readValue(
  { input }: Pick<BuildmElement, "input">,
  written: string,
  conventions: SheetConventions = {},
): Reading {
  // Word and Excel mark a line break within a cell with a vertical tab.
  const text = written.replace(/\r\n?|[\v\f]/g, "\n").trim();
  const reader = readers[input];
  const limit = reader ? longestSpelling : describeLimits.valueCharacters;
  if (text.length > limit)
    return refuse(msg("“{value}” is longer than {limit} characters. Shorten it."), text, { limit });
  if (text.search(forbiddenInXml) >= 0) {
    return refuse(msg("“{value}” holds a control character, which XML cannot store. Type it again."), text);
  }
  if (input === "licence") return readLicence(text);
  if (input === "unit") return readUnit(text);
  return reader ? reader(text, conventions) : { text };
}

/** For text that nobody can type again, such as a file's name. */
export function writableText(text: string): string {
  return text.replace(forbiddenInXml, "\ufffd");
}
