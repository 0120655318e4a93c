import type { Deposit, Description } from "../../deposit/deposit";
import { element, xmlDocument, type XmlNode } from "../../xml/write";
import { xsdOf, type ElementShape } from "../xsd";
import { buildmElements, type Scope } from "./elements";
import { objectDescription, xsdText } from "./record";

export const xmlSections: Record<Scope, string> = { asset: "physicalAsset", object: "digitalObject" };

/** The processing instruction that carries authority URIs, for which the XSD has no place. */
export const authoritiesInstruction = "datestone-authorities";

type Described = Pick<Deposit, "asset" | "files" | "relations">;

function sections(deposit: Described, files: Deposit["files"]): [Scope, Description][] {
  const describe = objectDescription(deposit);
  return [["asset", deposit.asset], ...files.map((file): [Scope, Description] => ["object", describe(file)])];
}

/** The record for embedding: of all files, or of those given. It has no namespace. */
export function buildmXml(deposit: Described, files = deposit.files): XmlNode {
  const section = ([scope, description]: [Scope, Description]): XmlNode =>
    element(
      xmlSections[scope],
      {},
      buildmElements[scope].map((row) =>
        (description[row.name] ?? []).map(({ text }) => element(row.name, {}, xsdText(row, text))),
      ),
    );
  return element("buildm", {}, sections(deposit, files).map(section));
}

/** The record as a file of its own, which also keeps the authority URIs. */
export function buildmXmlDocument(deposit: Described): string {
  const links = sections(deposit, deposit.files).flatMap(([, description], section) =>
    Object.entries(description).flatMap(([name, values]) =>
      values.flatMap(({ text, uri }) => (uri ? [{ section, name, text, uri }] : [])),
    ),
  );
  const json = JSON.stringify({ version: 1, links }).replace(
    /[<>\ufffe\uffff]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return xmlDocument(buildmXml(deposit)) + (links.length > 0 ? `<?${authoritiesInstruction} ${json}?>\n` : "");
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
