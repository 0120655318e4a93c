// The catalogue as RDF. docs/catalogue.md describes the terms.
import { Writer } from "n3";
import {
  about,
  datasetIri,
  datasetQuads,
  descriptionQuads,
  digestIri,
  link,
  linkQuads,
  partIri,
  typed,
  type Quad,
} from "../metadata";
import { catalogueIriOf, latestStep, standingEntries, type Building, type TimelineStep } from "./building";
import type { Dataset } from "./datasets/version";
import type { CatalogueEntry } from "./entry";
import { buildingSummary } from "./summary";

const buildingsPerPiece = 200;

/** N-Triples in pieces. `report` is told how many buildings are done. */
export function* catalogueTriples(
  buildings: Building[],
  datasets: Dataset[],
  report?: (done: number) => void,
): Generator<string> {
  const writer = new Writer({ format: "N-Triples" });
  for (let done = 0; done < buildings.length; done += buildingsPerPiece) {
    report?.(done);
    yield writer.quadsToString(buildings.slice(done, done + buildingsPerPiece).flatMap(buildingQuads));
  }
  yield writer.quadsToString(
    datasets.flatMap(({ name, versions }) => [
      ...about(datasetIri(name), {
        a: "void:Dataset",
        "dcterms:title": name,
        "void:triples": versions.at(-1)?.triples,
      }),
      ...versions.flatMap(datasetQuads),
    ]),
  );
}

function buildingQuads(building: Building): Quad[] {
  const iri = catalogueIriOf(building);
  const area = buildingSummary(building).areaSquareMetres;
  return [
    ...about(iri, { a: "buildm:PhysicalAsset", "datestone:areaSquareMetres": area }),
    ...descriptionQuads(iri, "asset", latestStep(building).description),
    ...building.timeline.flatMap((step) => packageQuads(step, iri)),
    ...standingEntries(building).flatMap((entry) => contentQuads(entry, iri)),
  ];
}

function packageIri({ key }: CatalogueEntry): string {
  return `urn:datestone:package:${key.slice(0, 32)}`;
}

function packageQuads({ entry, changes }: TimelineStep, building: string): Quad[] {
  const iri = packageIri(entry);
  return [
    ...about(iri, {
      a: "datestone:Package",
      "datestone:building": link(building),
      "dcterms:identifier": entry.packageId,
      "dcterms:created": typed(entry.time, "dateTime"),
      "dcterms:replaces": entry.previousPackageId,
      "datestone:profile": entry.profile,
      "datestone:location": entry.location,
      "datestone:submitter": entry.submitter,
    }),
    ...changes.flatMap(({ element, before, after }) =>
      about(partIri(iri, "change", element), {
        a: "datestone:Change",
        "datestone:package": link(iri),
        "datestone:element": element,
        "datestone:before": before.map(({ text }) => text),
        "datestone:after": after.map(({ text }) => text),
      }),
    ),
  ];
}

function contentQuads(entry: CatalogueEntry, building: string): Quad[] {
  const fileIri = (path: string): string => partIri(packageIri(entry), "file", path);
  return [
    ...entry.files.flatMap(({ path, bytes, sha256, format, puid, description }) => [
      ...about(building, { "buildm:isRepresentedBy": link(fileIri(path)) }),
      ...about(fileIri(path), {
        a: "buildm:DigitalObject",
        "buildm:represents": link(building),
        "buildm:filename": path,
        "datestone:package": link(packageIri(entry)),
        "datestone:format": format,
        "datestone:puid": puid,
        "datestone:digest": link(sha256 && digestIri(sha256)),
        "schema:contentSize": description.filesize ? null : bytes,
      }),
      ...descriptionQuads(fileIri(path), "object", description),
    ]),
    ...entry.links.flatMap((each) => linkQuads(each, each.file === null ? building : fileIri(each.file), building)),
  ];
}
