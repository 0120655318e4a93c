import { element, type XmlContent, type XmlNode } from "../../xml";
import { agentIdentifier, type PremisEvent } from "../premis/event";

type DnxRecord = Record<string, string | number | null | undefined>;

/** Records by section id. Keys without a value, and sections without a record, are left out. */
export type Dnx = Record<string, DnxRecord[]>;

export function mets(name: string, attributes: XmlNode["attributes"], ...content: XmlContent[]): XmlNode {
  return element(`mets:${name}`, attributes, content);
}

export function wrapped(schema: string, content: XmlContent): XmlNode {
  const type = schema === "DC" ? { MDTYPE: schema } : { MDTYPE: "OTHER", OTHERMDTYPE: schema };
  return mets("mdWrap", type, mets("xmlData", {}, content));
}

function dnx(sections: Dnx = {}): XmlNode {
  const keys = (record: DnxRecord): XmlContent =>
    Object.entries(record).map(([id, value]) => (value ?? "") !== "" && element("key", { id }, value));
  const content = Object.entries(sections).map(
    ([id, records]) =>
      records.length > 0 &&
      element(
        "section",
        { id },
        records.map((each) => element("record", {}, keys(each))),
      ),
  );
  return wrapped("dnx", element("dnx", { xmlns: "http://www.exlibrisgroup.com/dps/dnx" }, content));
}

interface Administrative {
  tech: Dnx;
  rights?: Dnx;
  /** The only place where Rosetta takes XML other than DNX. */
  sources?: { schema: string; xml: XmlContent }[];
  events?: PremisEvent[];
}

/** The amdSec of an entity (`ie`), a representation (`rep1`) or a file (`fid1-1`). Rosetta goes by these IDs. */
export function administrativeSection(
  owner: string,
  { tech, rights, sources = [], events = [] }: Administrative,
): XmlNode {
  const id = `${owner}-amd`;
  return mets(
    "amdSec",
    { ID: id },
    mets("techMD", { ID: `${id}-tech` }, dnx(tech)),
    mets("rightsMD", { ID: `${id}-rights` }, dnx(rights)),
    sources.length === 0 && mets("sourceMD", { ID: `${id}-source` }, dnx()),
    sources.map(({ schema, xml }, index) =>
      mets("sourceMD", { ID: `${id}-source-OTHER-${index + 1}` }, wrapped(schema, xml)),
    ),
    mets("digiprovMD", { ID: `${id}-digiprov` }, dnx({ event: events.map(eventRecord) })),
  );
}

/** DNX has room for three agents. The PREMIS in the entity's source metadata has them all. */
function eventRecord({ id, type, time, detail, outcome, notes, agents }: PremisEvent): DnxRecord {
  const linked = agents.slice(0, 3).flatMap(({ agent, role }, index) => [
    [`linkingAgentIdentifierType${index + 1}`, agentIdentifier(agent).type],
    [`linkingAgentIdentifierValue${index + 1}`, agentIdentifier(agent).value],
    [`linkingAgentRole${index + 1}`, role],
  ]);
  return {
    eventIdentifierType: "UUID",
    eventIdentifierValue: id,
    eventType: type.toUpperCase(),
    eventDescription: detail,
    eventDateTime: time.replace(/T(\d\d:\d\d:\d\d)(\.\d+)?Z$/, " $1"),
    eventOutcome1: outcome?.toUpperCase(),
    eventOutcomeDetail1: notes?.join("\n"),
    ...(Object.fromEntries(linked) as DnxRecord),
  };
}
