import type { DepositFile, FileRelation } from "../deposit";
import type { Inspection } from "../formats";
import { fileIri, partIri } from "../metadata";
import { baseName } from "../paths";

export interface SipFile extends DepositFile {
  inspection: Inspection;
  /** Its place in the package's tree of originals: `path`, unless that had to be renamed. */
  packedPath: string;
  /** Counts from 1 through the package, for XML IDs. */
  number: number;
}

export interface Representation {
  iri: string;
  /** Counts from 1 through the package. */
  number: number;
  label: string;
  /** The first of its entity, a further one, one derived from another, or the building's other documents. */
  role: "master" | "alternative" | "derivative" | "documents";
  files: SipFile[];
}

/** An intellectual entity (DURAARK D6.2, 2.1): the building, or a scan or model nested under it. */
export interface Entity {
  iri: string;
  label: string;
  /** The file that describes it. Null for the building. */
  main: SipFile | null;
  representations: Representation[];
  parts: Entity[];
}

export function labelOf({ description, path }: DepositFile): string {
  return description.name?.[0]?.text ?? baseName(path);
}

/**
 * Each scan or model is an entity, as is any file that was made a part of another or has parts. Files that show the
 * same entity are its representations. All other files are one representation of the building.
 */
export function arrangeEntities(
  building: Pick<Entity, "iri" | "label">,
  files: SipFile[],
  allRelations: FileRelation[],
): Entity {
  const known = new Set(files.map(({ id }) => id));
  const relations = allRelations.filter(({ from, to }) => from !== to && known.has(from) && known.has(to));
  const ofKind = (kind: FileRelation["kind"]): FileRelation[] => relations.filter((each) => each.kind === kind);
  const mainOf = mainFiles(ofKind("same-entity"));
  const placed = new Set([...ofKind("same-entity"), ...ofKind("part-of")].flatMap(({ from, to }) => [from, to]));
  const isEntity = (file: SipFile): boolean => file.inspection.format.family !== "other" || placed.has(file.id);
  const derived = new Set(ofKind("derived-from").map(({ from }) => from));

  const entities = new Map<string, Entity>();
  const shown = files.filter(isEntity);
  for (const main of shown.filter(({ id }) => mainOf(id) === id)) {
    const representations = [representationOf(main, "master")];
    entities.set(main.id, {
      iri: partIri(fileIri(main), "entity"),
      label: labelOf(main),
      main,
      representations,
      parts: [],
    });
  }
  for (const file of shown.filter(({ id }) => mainOf(id) !== id)) {
    const role = derived.has(file.id) ? "derivative" : "alternative";
    entities.get(mainOf(file.id))?.representations.push(representationOf(file, role));
  }

  const top: Entity = { ...building, main: null, representations: [], parts: [] };
  const documents = files.filter((file) => !isEntity(file));
  if (documents.length > 0) {
    const iri = partIri(building.iri, "documents");
    top.representations.push({ iri, number: 0, label: "Accompanying documents", role: "documents", files: documents });
  }
  const wholeOf = wholes(ofKind("part-of").map(({ from, to }) => [mainOf(from), mainOf(to)]));
  for (const [id, entity] of entities) (entities.get(wholeOf.get(id) ?? "") ?? top).parts.push(entity);
  allRepresentations(top).forEach((representation, index) => (representation.number = index + 1));
  return top;
}

function representationOf(file: SipFile, role: Representation["role"]): Representation {
  return { iri: partIri(fileIri(file), "representation"), number: 0, label: labelOf(file), role, files: [file] };
}

/** Leads from each file to the one that the others of its entity are further representations of. */
function mainFiles(sameEntity: FileRelation[]): (id: string) => string {
  const next = new Map<string, string>();
  const mainOf = (id: string): string => {
    for (let step = next.get(id); step; step = next.get(id)) id = step;
    return id;
  };
  for (const { from, to } of sameEntity) if (mainOf(from) !== mainOf(to)) next.set(mainOf(from), mainOf(to));
  return mainOf;
}

/** A tree has one whole for each part and no circle, so a relation that would break either rule does not nest. */
function wholes(partOf: string[][]): Map<string, string> {
  const wholeOf = new Map<string, string>();
  for (const [part, whole] of partOf) {
    let above: string | undefined = whole;
    while (above !== undefined && above !== part) above = wholeOf.get(above);
    if (above === undefined && !wholeOf.has(part)) wholeOf.set(part, whole);
  }
  return wholeOf;
}

/** The entity and all below it, wholes before their parts. */
export function allEntities(entity: Entity): Entity[] {
  return [entity, ...entity.parts.flatMap(allEntities)];
}

/** Those of scans and models first, the building's own last. */
export function allRepresentations(building: Entity): Representation[] {
  return [...allEntities(building).slice(1), building].flatMap(({ representations }) => representations);
}
