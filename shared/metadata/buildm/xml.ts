import type { Deposit, Description } from "../../deposit";
import { baseName } from "../../paths";
import { element, xmlDocument, xsdOf, type ElementShape, type XmlNode } from "../../xml";
import { isDate, type Scope } from "./element";
import { buildmElements } from "./elements";
import { objectDescription } from "./record";
import { dateXml } from "./xml-dates";

export const xmlSections: Record<Scope, string> = { asset: "physicalAsset", object: "digitalObject" };

/** What the XSD has no place for. It follows the record in a processing instruction, which other readers pass over. */
export interface Supplement {
  version: 1;
  /** Authority URIs. Sections count from 0, the building first. */
  links: { section: number; name: string; text: string; uri: string }[];
  /** The paths of the files that their titles do not give away. */
  files: { identifier: string; path: string }[];
}

export const supplementInstruction = "datestone";

type Described = Pick<Deposit, "asset" | "files" | "relations">;

function sections(deposit: Described): [Scope, Description][] {
  const describe = objectDescription(deposit);
  return [["asset", deposit.asset], ...deposit.files.map((file): [Scope, Description] => ["object", describe(file)])];
}

/** The record for embedding. It has no namespace. */
export function buildmXml(deposit: Described): XmlNode {
  const section = ([scope, description]: [Scope, Description]): XmlNode =>
    element(
      xmlSections[scope],
      {},
      buildmElements[scope].map((row) =>
        (description[row.name] ?? []).map((value) =>
          isDate(row) ? dateXml(row, value, description) : element(row.name, {}, value.text),
        ),
      ),
    );
  return element("buildm", {}, sections(deposit).map(section));
}

function supplementOf(deposit: Described): Supplement {
  const links = sections(deposit).flatMap(([, description], section) =>
    Object.entries(description).flatMap(([name, values]) =>
      values.flatMap(({ text, uri }) => (uri ? [{ section, name, text, uri }] : [])),
    ),
  );
  const uses = new Map<string, number>();
  for (const { path } of deposit.files) uses.set(baseName(path), (uses.get(baseName(path)) ?? 0) + 1);
  const files = deposit.files
    .filter(({ path, description }) => description.name?.[0]?.text !== baseName(path) || uses.get(baseName(path)) !== 1)
    .map(({ path, description }) => ({ identifier: description.Identifier?.[0]?.text ?? "", path }));
  return { version: 1, links, files };
}

/** The record as a file of its own, from which an import gets every value back. */
export function buildmXmlDocument(deposit: Described): string {
  const supplement = supplementOf(deposit);
  const record = xmlDocument(buildmXml(deposit));
  if (supplement.links.length + supplement.files.length === 0) return record;
  const escaped = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${record}<?${supplementInstruction} ${JSON.stringify(supplement).replace(/[<>&'\ufffe\uffff]/g, escaped)}?>\n`;
}

export function buildmXsd(): string {
  const shape = (scope: Scope): ElementShape => ({
    name: xmlSections[scope],
    required: true,
    repeats: scope === "object",
    children: buildmElements[scope].map(({ name, type, required, repeatable, help }) => ({
      name,
      type,
      required,
      repeats: repeatable,
      help,
    })),
  });
  return xsdOf({ name: "buildm", children: [shape("asset"), shape("object")] });
}
