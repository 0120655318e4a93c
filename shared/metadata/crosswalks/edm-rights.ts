import type { Deposit, DepositFile } from "../../deposit";
import { plural, type Message } from "../../i18n";
import { answer } from "./questions";
import { textOf } from "./values";

const inCopyright = "http://rightsstatements.org/vocab/InC/1.0/";

const commonsAddress =
  /^https?:\/\/(?:www\.)?creativecommons\.org\/((?:licenses\/by(?:-nc)?(?:-sa|-nd)?\/(?:[1-4]\.0|2\.[15])(?:\/(?:[a-z]{2}|igo|scotland))?)|publicdomain\/(?:zero|mark)\/1\.0)(?:\/(?:(?:deed|legalcode)[\w.-]*)?)?(?:[?#].*)?$/i;
const statementAddress = /^https?:\/\/(?:www\.)?rightsstatements\.org\/(?:vocab|page)\/([\w-]+)\/1\.0\/?(?:[?#].*)?$/i;

const allReserved = ["by", "nc", "nd", "sa", "no sharing", "no teaching", "other laws"];

/** What each of the statements that Europeana takes asks of a user. */
const statementConditions = new Map([
  ["InC", allReserved],
  ["InC-OW-EU", allReserved],
  ["CNE", allReserved],
  ["InC-EDU", ["by", "nc", "nd", "sa", "no sharing"]],
  ["NoC-NC", ["nc"]],
  ["NoC-OKLR", ["other laws"]],
]);

interface EdmRights {
  uri: string;
  conditions: string[];
}

/** A licence as Europeana spells it; null if it is none that Europeana takes. */
export function edmRightsOf(licence: string): EdmRights | null {
  const commons = commonsAddress.exec(licence.trim())?.[1].toLowerCase();
  if (commons) {
    const terms = commons.startsWith("licenses/") ? commons.split("/")[1].split("-") : [];
    // To forbid derivatives is stricter than to have them shared alike.
    const conditions = terms.includes("nd") ? [...terms, "sa"] : terms;
    return { uri: `http://creativecommons.org/${commons}/`, conditions };
  }
  const code = statementAddress.exec(licence.trim())?.[1].toLowerCase();
  const known = [...statementConditions].find(([name]) => name.toLowerCase() === code);
  return known ? { uri: `http://rightsstatements.org/vocab/${known[0]}/1.0/`, conditions: known[1] } : null;
}

/**
 * A web resource without rights of its own falls under those of the record. So a licence that EDM cannot express
 * becomes the statement that grants nothing.
 */
export function fileRights({ description }: DepositFile): string | null {
  const licence = textOf(description, "license");
  return licence === undefined ? null : (edmRightsOf(licence)?.uri ?? inCopyright);
}

export function rightsWarnings(deposit: Deposit): Message[] {
  const statement = answer(deposit, "edm.rights");
  if (statement === null) return [];
  const imposed = edmRightsOf(statement)?.conditions ?? [];
  const unknown: { file: string; licence: string }[] = [];
  const stricter: typeof unknown = [];
  for (const { path, description } of deposit.files) {
    const licence = textOf(description, "license");
    if (licence === undefined) continue;
    const rights = edmRightsOf(licence);
    if (!rights) unknown.push({ file: path, licence });
    else if (rights.conditions.some((each) => !imposed.includes(each))) stricter.push({ file: path, licence });
  }
  const warnings = [
    stricter.length > 0 &&
      plural(
        stricter.length,
        "The Europeana record says {statement}, but {file} has the stricter licence {licence}. Choose a rights statement that covers it.",
        "The Europeana record says {statement}, but {count} files have a stricter licence, such as {file} with {licence}. Choose a rights statement that covers them.",
        { statement, ...stricter[0] },
      ),
    unknown.length > 0 &&
      plural(
        unknown.length,
        "Europeana cannot express the licence {licence} of {file}. If the record lists the file, it is marked “In copyright”. Check that {statement} is right for the record as a whole.",
        "Europeana cannot express the licences of {count} files, such as {licence} of {file}. If the record lists the files, they are marked “In copyright”. Check that {statement} is right for the record as a whole.",
        { statement, ...unknown[0] },
      ),
  ];
  return warnings.flatMap((warning) => warning || []);
}
