// Which buildings a change in a data set touches (DURAARK D6.2, 4.3).
import { latestStep, nameOf, standingEntries, type Building } from "../building";
import type { Values } from "../entry";
import { addTo } from "../groups";
import type { ChangeKind, ResourceChange } from "./changes";
import type { DatasetVersion } from "./version";

/** A field that refers to a concept. */
export interface Touch {
  buildingId: string;
  buildingName: string;
  /** The file's path in its package; null for the building's own description. */
  file: string | null;
  /** `asset.ELEMENT`, `object.ELEMENT`, an IFC class, or `classification`. */
  field: string;
  value: string;
}

export type TouchingChange = ResourceChange & { touches: Touch[] };

export interface DatasetChanges {
  /** Null if the data set has one version, or the comparison ends at its first. */
  from: DatasetVersion | null;
  to: DatasetVersion;
  /** Of resources. */
  counts: Record<ChangeKind, number>;
  /** Those that touch a building come first. */
  changes: TouchingChange[];
}

export function withTouches(changes: ResourceChange[], buildings: Building[]): TouchingChange[] {
  const byConcept = new Map<string, Touch[]>();
  for (const building of buildings) {
    for (const [uri, touch] of references(building)) addTo(byConcept, uriKey(uri), touch);
  }
  const touched = changes.map((change) => {
    const all = [change.subject, ...change.partOf].flatMap((uri) => byConcept.get(uriKey(uri)) ?? []);
    return { ...change, touches: [...new Map(all.map((touch) => [JSON.stringify(touch), touch])).values()] };
  });
  return touched.sort((a, b) => Math.sign(b.touches.length) - Math.sign(a.touches.length));
}

/** People copy a concept's address from its web page, which may use the other scheme or, at Getty, another path. */
export function uriKey(uri: string): string {
  return uri
    .trim()
    .replace(/^https:/, "http:")
    .replace("//vocab.getty.edu/page/", "//vocab.getty.edu/");
}

/** Links, authority URIs beside values, and the URIs that models give for their classifications. */
function references(building: Building): [uri: string, touch: Touch][] {
  const found: [string, Touch][] = [];
  const add = (uri: string, file: string | null, field: string, value: string): void =>
    void found.push([uri, { buildingId: building.id, buildingName: nameOf(building), file, field, value }]);
  const addValues = (values: Values, file: string | null): void => {
    for (const [element, list] of Object.entries(values)) {
      for (const { text, uri = /^https?:\S+$/.test(text) ? text : null } of list) {
        if (uri) add(uri, file, elementField(element, file), text);
      }
    }
  };

  addValues(latestStep(building).description, null);
  for (const { files, links } of standingEntries(building)) {
    for (const { path, description, references = [] } of files) {
      addValues(description, path);
      for (const { uri, label } of references) add(uri, path, "classification", label);
    }
    for (const { concept, file, subject } of links) {
      const fields = {
        element: elementField(subject.name, file),
        "ifc-class": subject.name,
        classification: "classification",
      };
      add(concept.uri, file, fields[subject.kind], subject.label);
    }
  }
  return found;
}

function elementField(element: string, file: string | null): string {
  return `${file === null ? "asset" : "object"}.${element}`;
}
