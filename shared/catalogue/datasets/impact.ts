// Which buildings a change in a data set touches (DURAARK D6.2, 4.3).
import { fold } from "../../i18n";
import { findElement } from "../../metadata";
import { latestStep, nameOf, standingEntries, standingLinks, type Building } from "../building";
import type { CatalogueValues } from "../entry";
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
  /** uri: it refers to the concept. label: it has no URI or link, but reads the same as the concept's label. */
  basis: "uri" | "label";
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
    for (const [key, touch] of references(building)) addTo(byConcept, key, touch);
  }
  const touched = changes.map((change) => {
    const keys = [...[change.subject, ...change.partOf].map(uriKey), ...change.labels.map(labelKey)];
    const all = keys.flatMap((key) => byConcept.get(key) ?? []);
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

function labelKey(label: string): string {
  return `label ${fold(label.trim())}`;
}

type Reference = [key: string, touch: Touch];

/** Links, authority URIs beside values, the URIs that models give for their classifications, and unlinked subjects. */
function references(building: Building): Reference[] {
  const holder = { buildingId: building.id, buildingName: nameOf(building) };
  const byUri = (uri: string, file: string | null, field: string, value: string): Reference => [
    uriKey(uri),
    { ...holder, file, field, value, basis: "uri" },
  ];
  const linked = standingLinks(building).map(({ concept, file, subject }) => {
    const field = subject.kind === "element" ? elementField(subject.name, file) : subject.name;
    return byUri(concept.uri, file, subject.kind === "classification" ? subject.kind : field, subject.label);
  });
  const ofValues = (values: CatalogueValues, file: string | null): Reference[] =>
    Object.entries(values).flatMap(([element, list]) =>
      list.flatMap(({ text, uri = /^https?:\S+$/.test(text) ? text : null }): Reference[] => {
        const field = elementField(element, file);
        if (uri) return [byUri(uri, file, field, text)];
        if (findElement(field)?.authority !== "subject") return [];
        const isLinked = linked.some(([, link]) => link.file === file && link.field === field && link.value === text);
        return isLinked ? [] : [[labelKey(text), { ...holder, file, field, value: text, basis: "label" }]];
      }),
    );
  const ofFiles = standingEntries(building)
    .flatMap(({ files }) => files)
    .flatMap(({ path, description, references = [] }) => [
      ...ofValues(description, path),
      ...references.map(({ uri, label }) => byUri(uri, path, "classification", label)),
    ]);
  return [...linked, ...ofValues(latestStep(building).description, null), ...ofFiles];
}

function elementField(element: string, file: string | null): string {
  return `${file === null ? "asset" : "object"}.${element}`;
}
