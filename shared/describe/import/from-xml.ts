import { msg, type Message } from "../../i18n/message";
import { Failure } from "../../io/failure";
import { findElement, type Scope } from "../../metadata/buildm/elements";
import { authoritiesInstruction, xmlSections } from "../../metadata/buildm/xml";
import { decodeXml, descendantsNamed, parseXml, type XmlElement } from "../../xml/parse";
import { unknownElement } from "./element-names";
import { addValue, nothingImported, type ImportedMetadata, type PlainDescription } from "./imported";

const placeOf = ({ line, name }: XmlElement): Message => ({ text: msg("Line {line}, {name}"), values: { line, name } });
const scopeOf = ({ name }: XmlElement): Scope | undefined =>
  (["asset", "object"] as const).find((scope) => xmlSections[scope].toLowerCase() === name.toLowerCase());

/** Reads a buildm record, by itself or embedded in another document such as a METS. */
export function readBuildmXml(bytes: Uint8Array, fileName: string): ImportedMetadata {
  const text = decodeXml(bytes, fileName);
  const root = parseXml(text, fileName);
  const record = root.name.toLowerCase() === "buildm" ? root : descendantsNamed(root, "buildm")[0];
  if (!record) {
    throw new Failure(
      "invalid",
      `${fileName} holds no buildm record: its root is <${root.name}>.`,
      "Choose a buildm.xml, or save a sheet as XLSX or CSV.",
    );
  }
  const imported = nothingImported(fileName);
  const links = authorityLinks(text);
  record.children.forEach((section, at) => {
    const scope = scopeOf(section);
    if (!scope) return imported.problems.push({ place: placeOf(section), message: unknownElement(section.name) });
    const description: PlainDescription = scope === "asset" ? imported.asset : {};
    for (const child of section.children) {
      const [element, place] = [findElement(`${scope}.${child.name}`), placeOf(child)];
      if (!element) imported.problems.push({ place, message: unknownElement(`${scope}.${child.name}`) });
      else if (child.children.length > 0)
        imported.problems.push({ place, message: { text: msg("It holds markup, where only text is allowed.") } });
      else
        addValue(
          description,
          element,
          {
            text: child.text,
            uri: links.get(linkKey(at, element.name, child.text)),
            place,
            habits: { decimalMark: element.type === "double" ? "." : undefined },
          },
          imported.problems,
        );
    }
    if (scope === "object")
      imported.objects.push({ id: String(at), place: placeOf(section), path: null, mustMatch: false, description });
  });
  return imported;
}

const linkKey = (section: unknown, name: unknown, text: unknown): string => JSON.stringify([section, name, text]);

/** A link holds only while its value stands unedited in its place. */
function authorityLinks(xml: string): Map<string, string> {
  const start = xml.lastIndexOf(`<?${authoritiesInstruction} `);
  try {
    const json = start < 0 ? "{}" : xml.slice(xml.indexOf(" ", start), xml.indexOf("?>", start));
    const { links = [] } = JSON.parse(json) as { links?: Record<string, unknown>[] };
    return new Map(links.map(({ section, name, text, uri }) => [linkKey(section, name, text), String(uri)]));
  } catch {
    // It is a comment to every other reader, and the record is whole without it.
    return new Map();
  }
}
