import type { FileRelation } from "../../deposit/deposit";
import { element, type XmlContent, type XmlNode } from "../../xml/write";
import { allEntities, type Entity, type Representation, type SipFile } from "../entities";
import { lazily } from "../lazily";
import type { FixityOf } from "../plan";
import type { Sip } from "../sip";
import { identifier, premis, premisValue, uri, uuid, type Identifier } from "./elements";
import { agentIdentifier, eventTypeCodes, type EventAgent, type PremisEvent } from "./event";
import { entityObject, fileObject, representationObject } from "./objects";

const premisNamespace = { "xmlns:premis": "http://www.loc.gov/premis/v3" };
const eventVocabulary = "http://id.loc.gov/vocabulary/preservation/eventType";

interface PremisOptions {
  /** Where each original lies, from the package's root. */
  pathOf(file: SipFile): string;
  /**
   * Archivematica stops the transfer unless `originalName` is the file's path in it, and unless every event
   * concerns files and nothing else.
   */
  forArchivematica?: boolean;
}

/** Writes the PREMIS 3 documents of one package: of all of it, or of one representation. */
export class PremisWriter {
  readonly #entityOf = new Map<Representation, Entity>();
  readonly #wholeOf = new Map<Entity, Entity>();
  readonly #relationsOf = new Map<string, FileRelation[]>();

  constructor(
    private readonly sip: Sip,
    private readonly options: PremisOptions,
  ) {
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
    return this.#document(allEntities(this.sip.building), [...this.#entityOf.keys()], this.sip.events, fixityOf);
  }

  /** With the entity that it represents, and the events of its files. */
  part(representation: Representation, fixityOf: FixityOf): XmlNode {
    const events = this.#eventsOf(representation.files.map(({ id }) => id));
    return this.#document(
      [this.#entityOf.get(representation) ?? this.sip.building],
      [representation],
      events,
      fixityOf,
    );
  }

  /**
   * The events of some files and of the package, and their agents, to embed in METS. Objects cannot be embedded where
   * PREMIS's schema is unknown, as in Rosetta: a validator must resolve their xsi:type, even in lax content.
   */
  *history(files: SipFile[]): Generator<XmlNode> {
    for (const node of this.#eventsAndAgents(this.#eventsOf([...files.map(({ id }) => id), ""]))) {
      yield { ...node, attributes: premisNamespace };
    }
  }

  #eventsOf(fileIds: string[]): PremisEvent[] {
    return [...new Set(fileIds.flatMap((id) => this.sip.eventsByFile.get(id) ?? []))];
  }

  #document(entities: Entity[], representations: Representation[], events: PremisEvent[], fixityOf: FixityOf): XmlNode {
    return element(
      "premis:premis",
      { ...premisNamespace, "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance", version: "3.0" },
      lazily(entities, (entity) => entityObject(this.sip, entity, this.#wholeOf.get(entity))),
      lazily(representations, (representation) => this.#representation(representation, fixityOf)),
      this.#eventsAndAgents(events),
    );
  }

  *#eventsAndAgents(events: PremisEvent[]): Generator<XmlNode> {
    const agents = new Map<string, EventAgent>();
    for (const event of events) {
      for (const { agent } of event.agents) agents.set(agentIdentifier(agent).value, agent);
      yield eventElement(event, this.#objectsOf(event));
    }
    yield* lazily(agents.values(), agentElement);
  }

  #representation(representation: Representation, fixityOf: FixityOf): XmlContent {
    const files = lazily(representation.files, (file) => {
      const path = this.options.pathOf(file);
      const originalName = this.options.forArchivematica ? path : file.path;
      const relations = this.#relationsOf.get(file.id) ?? [];
      return fileObject(this.sip, file, { representation, path, originalName, fixity: fixityOf(path), relations });
    });
    return [representationObject(representation, this.#entityOf.get(representation) ?? this.sip.building), files];
  }

  #objectsOf({ files }: PremisEvent): LinkedObject[] {
    if (files.length > 0) return files.map(({ id, role }) => ({ ...uuid(id), role }));
    return this.options.forArchivematica ? this.sip.files.map(({ id }) => uuid(id)) : [uri(this.sip.building.iri)];
  }
}

type LinkedObject = Identifier & { role?: string };

function eventElement(
  { id, type, time, detail, outcome, notes = [], agents }: PremisEvent,
  objects: LinkedObject[],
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
    detail && premis("eventDetailInformation", premis("eventDetail", detail)),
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
