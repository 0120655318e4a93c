import type { FileRelation } from "../../deposit";
import { element, lazily, type XmlContent, type XmlNode } from "../../xml";
import { allEntities, type Entity, type Representation, type SipFile } from "../entities";
import type { FixityOf } from "../plan";
import type { Sip } from "../sip";
import { identifier, premis, premisValue, uri, uuid, type Identifier } from "./elements";
import { agentIdentifier, eventTypeCodes, type EventAgent, type PremisEvent } from "./event";
import { entityObject, fileObject, representationObject } from "./objects";
import { eventsToEnclose, isPackageCreation, packageEvents } from "./package-events";
import { PackageRights, rightsElement, type RightsStatement } from "./rights";

const premisNamespace = { "xmlns:premis": "http://www.loc.gov/premis/v3" };
const eventVocabulary = "http://id.loc.gov/vocabulary/preservation/eventType";

interface PremisOptions {
  /** Where each original lies, from the package's root. */
  pathOf(file: SipFile): string;
  /**
   * Archivematica imports no event unless `originalName` is the file's path as delivered, and unless every event
   * concerns files and nothing else.
   */
  forArchivematica?: boolean;
}

/** Writes the PREMIS 3 documents of one package: of all of it, or of one representation. */
export class PremisWriter {
  readonly #entityOf = new Map<Representation, Entity>();
  readonly #wholeOf = new Map<Entity, Entity>();
  readonly #relationsOf = new Map<string, FileRelation[]>();
  readonly #rights: PackageRights;

  constructor(
    private readonly sip: Sip,
    private readonly options: PremisOptions,
  ) {
    this.#rights = new PackageRights(sip);
    for (const entity of allEntities(sip.building)) {
      for (const representation of entity.representations) this.#entityOf.set(representation, entity);
      for (const part of entity.parts) this.#wholeOf.set(part, entity);
    }
    for (const { id } of sip.files) this.#relationsOf.set(id, []);
    for (const relation of sip.deposit.relations) {
      const ends = [relation.from, relation.to].map((id) => this.#relationsOf.get(id));
      if (ends.every(Boolean)) ends.forEach((relations) => relations?.push(relation));
    }
  }

  whole(fixityOf: FixityOf): XmlNode {
    const representations = lazily(this.#entityOf.keys(), (each) => this.#representation(each, fixityOf));
    const enclosed = this.options.forArchivematica ? eventsToEnclose(this.sip) : [];
    return premisRoot(
      this.#entities(allEntities(this.sip.building)),
      representations,
      this.#eventsAndAgents(this.sip.events, enclosed),
      this.#rightsOf(this.sip.files, true),
    );
  }

  /** With the entity that it represents, and the events and rights of its files. */
  part(representation: Representation, fixityOf: FixityOf): XmlNode {
    const entity = this.#entityOf.get(representation) ?? this.sip.building;
    return premisRoot(
      this.#entities([entity]),
      this.#representation(representation, fixityOf),
      this.#eventsAndAgents(this.#eventsOf(representation.files)),
      this.#rightsOf(representation.files, entity === this.sip.building),
    );
  }

  /** What the parts leave out: the building, with the events of the package. */
  withoutFiles(): XmlNode {
    const events = this.#eventsAndAgents(packageEvents(this.sip));
    return premisRoot(this.#entities([this.sip.building]), events, this.#rightsOf([], true));
  }

  /** One event as a document of its own. */
  single(event: PremisEvent): XmlNode {
    const attributes = { ...premisNamespace, version: "3.0" };
    return { ...eventElement(event, this.#objectsOf(event)), attributes };
  }

  /**
   * The events, agents and rights of some files and of the package, to embed in METS. Objects cannot be embedded where
   * PREMIS's schema is unknown, as in Rosetta: a validator must resolve their xsi:type, even in lax content.
   */
  *history(files: SipFile[], ofPackage: PremisEvent[]): Generator<XmlNode> {
    for (const nodes of [
      this.#eventsAndAgents([...this.#eventsOf(files), ...ofPackage]),
      this.#rightsOf(files, true),
    ]) {
      for (const node of nodes) yield { ...node, attributes: premisNamespace };
    }
  }

  #eventsOf(files: SipFile[]): PremisEvent[] {
    return [...new Set(files.flatMap(({ id }) => this.sip.eventsByFile.get(id) ?? []))];
  }

  #entities(entities: Entity[]): XmlContent {
    return lazily(entities, (entity) =>
      entityObject(this.sip, entity, this.#wholeOf.get(entity), entity.main ? [] : this.#rights.ofBuilding),
    );
  }

  /** The `enclosed` events and their agents stand inside the creation of the package, which tells of the building. */
  *#eventsAndAgents(events: PremisEvent[], enclosed: PremisEvent[] = []): Generator<XmlNode> {
    const inside = new Set(enclosed);
    const agents = new Map<string, EventAgent>();
    for (const event of events.filter((each) => !inside.has(each))) {
      addAgents(agents, event);
      const extension = inside.size > 0 && isPackageCreation(event) && this.#enclosure(enclosed);
      yield eventElement(event, this.#objectsOf(event), extension);
    }
    yield* lazily(agents.values(), agentElement);
  }

  *#enclosure(events: PremisEvent[]): Generator<XmlNode> {
    const agents = new Map<string, EventAgent>();
    for (const event of events) {
      addAgents(agents, event);
      yield eventElement(event, [uri(this.sip.building.iri)]);
    }
    yield* lazily(agents.values(), agentElement);
  }

  *#rightsOf(files: SipFile[], withBuilding: boolean): Generator<XmlNode> {
    const objects = new Map<RightsStatement, Identifier[]>();
    for (const statement of withBuilding ? this.#rights.ofBuilding : []) {
      objects.set(statement, [uri(this.sip.building.iri)]);
    }
    for (const file of files) {
      const statement = this.#rights.of(file);
      if (statement && !objects.has(statement)) objects.set(statement, []);
      if (statement) objects.get(statement)?.push(uuid(file.id));
    }
    for (const [statement, linked] of objects) yield rightsElement(statement, linked);
  }

  #representation(representation: Representation, fixityOf: FixityOf): XmlContent {
    const files = lazily(representation.files, (file) => {
      const path = this.options.pathOf(file);
      const originalName = this.options.forArchivematica ? path : file.path;
      const relations = this.#relationsOf.get(file.id) ?? [];
      const [fixity, rights] = [fixityOf(path), this.#rights.of(file)];
      return fileObject(this.sip, file, { representation, path, originalName, fixity, relations, rights });
    });
    return [representationObject(representation, this.#entityOf.get(representation) ?? this.sip.building), files];
  }

  #objectsOf({ files }: PremisEvent): LinkedObject[] {
    if (files.length > 0) return files.map(({ id, role }) => ({ ...uuid(id), role }));
    return this.options.forArchivematica ? this.sip.files.map(({ id }) => uuid(id)) : [uri(this.sip.building.iri)];
  }
}

function premisRoot(...content: XmlContent[]): XmlNode {
  const attributes = { ...premisNamespace, "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance", version: "3.0" };
  return element("premis:premis", attributes, content);
}

function addAgents(agents: Map<string, EventAgent>, event: PremisEvent): void {
  for (const { agent } of event.agents) agents.set(agentIdentifier(agent).value, agent);
}

type LinkedObject = Identifier & { role?: string };

function eventElement(
  { id, type, time, detail, outcome, notes = [], agents }: PremisEvent,
  objects: LinkedObject[],
  extension?: XmlContent,
): XmlNode {
  const code = eventTypeCodes[type];
  const authority = code && {
    authority: "eventType",
    authorityURI: eventVocabulary,
    valueURI: `${eventVocabulary}/${code}`,
  };
  const outcomeDetails = notes.map((note) => premis("eventOutcomeDetail", premis("eventOutcomeDetailNote", note)));
  return premis(
    "event",
    identifier("eventIdentifier", uuid(id)),
    element("premis:eventType", authority || {}, type),
    premis("eventDateTime", time),
    detail &&
      premis(
        "eventDetailInformation",
        premis("eventDetail", detail),
        extension && premis("eventDetailExtension", extension),
      ),
    Boolean(outcome || notes.length) &&
      premis("eventOutcomeInformation", premisValue("eventOutcome", outcome), outcomeDetails),
    agents.map(({ agent, role }) =>
      identifier("linkingAgentIdentifier", agentIdentifier(agent), premis("linkingAgentRole", role)),
    ),
    objects.map((object) =>
      identifier("linkingObjectIdentifier", object, premisValue("linkingObjectRole", object.role)),
    ),
  );
}

function agentElement(agent: EventAgent): XmlNode {
  return premis(
    "agent",
    identifier("agentIdentifier", agentIdentifier(agent)),
    premis("agentName", agent.name),
    premis("agentType", agent.type),
    premisValue("agentVersion", agent.version),
  );
}
