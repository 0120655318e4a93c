import { fails, type IngestProblem } from "./problem";
import { children, readXml, type Tag } from "./xml";

/** The type and value of each identifier of that name. */
function identifiers(parent: Tag, name: string): string[] {
  return children(parent, name).map((tag) =>
    tag.children
      .slice(0, 2)
      .map(({ text }) => text)
      .join(" "),
  );
}

function byIdentifier(tags: Tag[], kind: string): Map<string, Tag> {
  return new Map(tags.map((tag) => [identifiers(tag, `${kind}Identifier`)[0], tag]));
}

/**
 * Archivematica's load_premis_events_from_xml. It sees only the files, events and agents at the top of the document,
 * and imports nothing unless all of them are linked to each other. `known` holds the paths as delivered.
 */
export function importPremis(document: Buffer | undefined, known: Set<string>): IngestProblem[] {
  if (!document) return [];
  const root = readXml(document);
  if (!root) return [fails("premis-unreadable", "premis.xml")];
  const objects = children(root, "object").filter(({ attributes }) => attributes.type === "premis:file");
  const files = byIdentifier(objects, "object");
  const events = byIdentifier(children(root, "event"), "event");
  const agents = byIdentifier(children(root, "agent"), "agent");
  const problems: IngestProblem[] = [];
  const unlinked = new Set([...files.keys(), ...agents.keys()]);
  const linkedFromFiles = new Set<string>();

  for (const [id, file] of files) {
    const name = children(file, "originalName")[0]?.text.trim() ?? id;
    if (!known.has(name)) problems.push(fails("premis-name-unknown", name));
    for (const event of identifiers(file, "linkingEventIdentifier")) {
      if (!events.has(event)) problems.push(fails("premis-link-dangling", event));
      linkedFromFiles.add(event);
      unlinked.delete(id);
    }
  }
  for (const [id, event] of events) {
    const [ownFiles, ownAgents] = ["Object", "Agent"].map((kind) => identifiers(event, `linking${kind}Identifier`));
    const dangling = [...ownFiles.filter((each) => !files.has(each)), ...ownAgents.filter((each) => !agents.has(each))];
    problems.push(...dangling.map((each) => fails("premis-link-dangling", each)));
    if (ownAgents.length === 0 || (ownFiles.length === 0 && !linkedFromFiles.has(id))) unlinked.add(id);
    for (const each of [...ownFiles, ...ownAgents]) unlinked.delete(each);
  }
  return [...problems, ...[...unlinked].map((id) => fails("premis-unlinked", id))];
}
