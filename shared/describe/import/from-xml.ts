import { phrase, type Message } from "../../i18n";
import { Failure } from "../../io";
import { describeLimits } from "../../limits";
import {
  findElement,
  supplementInstruction,
  withKnownDates,
  xmlSections,
  type Scope,
  type Supplement,
} from "../../metadata";
import { decodeXml, descendantsNamed, parseXml, type XmlElement } from "../../xml";
import { unknownElement } from "./element-names";
import {
  addValue,
  conventionsOfRecords,
  nothingImported,
  passedOverNotes,
  remarkWording,
  type ImportedMetadata,
  type PlainDescription,
  type Remarks,
} from "./imported";

const placeOf = ({ line, name }: XmlElement): Message => phrase("Line {line}, {name}", { line, name });
const scopeOf = ({ name }: XmlElement): Scope | undefined =>
  (["asset", "object"] as const).find((scope) => xmlSections[scope].toLowerCase() === name.toLowerCase());

/** What buildm 3 and DURAARK's workbench add. */
const laterElements = new Set(
  `filename represents isRepresentedBy buildingCount wallCount windowCount doorCount columnCount componentCount
  relationshipCount actorCount instanceCount entityCount dimensionCount optionalAttributesSet fileSchema viewDefinition
  authoringTool geometricPrecision unit averageWallThickness totalWindowArea totalWireLength`.split(/\s+/),
);

/** Reads a buildm record, by itself or embedded in another document such as a METS. */
export function readBuildmXml(bytes: Uint8Array, fileName: string): ImportedMetadata {
  const text = decodeXml(bytes, fileName);
  const root = parseXml(text, fileName);
  const records = root.name.toLowerCase() === "buildm" ? [root] : descendantsNamed(root, "buildm");
  const [record] = records;
  if (!record) {
    throw new Failure(
      "invalid",
      phrase("{file} holds no buildm record: its root is <{root}>.", { file: fileName, root: root.name }),
      "Choose a buildm.xml, or save a sheet as XLSX or CSV.",
    );
  }
  const imported = nothingImported(fileName);
  if (records.length > 1) {
    const message = phrase("It holds {count} buildm records. Only the first was read.", { count: records.length });
    imported.notes.push({ place: null, message });
  }
  const { links, paths } = readSupplement(text, fileName);
  const passedOver = new Set<string>();
  for (const [at, written] of record.children.entries()) {
    const isLater = ({ name }: XmlElement): boolean => laterElements.has(name);
    const section = { ...written, children: written.children.filter((child) => !isLater(child)) };
    for (const { name } of written.children.filter(isLater)) passedOver.add(name);
    if (imported.problems.length > describeLimits.xmlFaults) break;
    const scope = scopeOf(section);
    const uriOf = (name: string, text: string): string | undefined => links.get(linkKey(at, name, text));
    if (scope === "asset") readSection(section, scope, imported.asset, uriOf, imported);
    else if (scope === "object") {
      const description = readSection(section, scope, {}, uriOf, imported);
      const path = paths.get(description.Identifier?.[0].text) ?? null;
      imported.objects.push({ id: String(at), place: placeOf(section), path, mustMatch: false, description });
    } else imported.problems.push({ place: placeOf(section), message: unknownElement(section.name) });
  }
  imported.notes.push(...passedOverNotes(passedOver));
  if (imported.problems.length <= describeLimits.xmlFaults) return imported;
  const message = phrase("{file} has more than {limit} faults. The first: {first}", {
    file: fileName,
    limit: describeLimits.xmlFaults,
    first: remarkWording(imported.problems[0]),
  });
  throw new Failure("limit", message, "Check that it is a buildm 2.2 record.");
}

function readSection(
  section: XmlElement,
  scope: Scope,
  into: PlainDescription,
  uriOf: (name: string, text: string) => string | undefined,
  remarks: Remarks,
): PlainDescription {
  const { problems } = remarks;
  for (const child of withKnownDates(section, scope)) {
    if (problems.length > describeLimits.xmlFaults) break;
    const { name, text, children } = child;
    const [element, place] = [findElement(`${scope}.${name}`), placeOf(child)];
    if (!element) problems.push({ place, message: unknownElement(`${scope}.${name}`) });
    else if (children.length > 0)
      problems.push({ place, message: phrase("It holds markup, where only text is allowed.") });
    else
      addValue(
        into,
        element,
        { text, uri: uriOf(element.name, text), place, conventions: conventionsOfRecords(element) },
        remarks,
      );
  }
  return into;
}

/** A link holds only while its value stands unedited in its place. */
const linkKey = (section: number, name: string, text: string): string => JSON.stringify([section, name, text]);

function readSupplement(xml: string, fileName: string): { links: Map<string, string>; paths: Map<string, string> } {
  const start = xml.lastIndexOf(`<?${supplementInstruction} {`);
  try {
    const json = start < xml.lastIndexOf("</") ? "{}" : xml.slice(xml.indexOf(" ", start), xml.indexOf("?>", start));
    const { version = 1, links = [], files = [] } = JSON.parse(json) as Partial<Supplement>;
    if (version === 1) {
      return {
        links: new Map(links.map(({ section, name, text, uri }) => [linkKey(section, name, text), String(uri)])),
        paths: new Map(files.map(({ identifier, path }) => [identifier, String(path)])),
      };
    }
  } catch {
    // Reported below, like a version that is not known.
  }
  const message = phrase("{file} ends in a <?{instruction} …?> line that is damaged, or from a newer Datestone.", {
    file: fileName,
    instruction: supplementInstruction,
  });
  throw new Failure("unsupported", message, "Update Datestone, or delete that line: only authority links are lost.");
}
