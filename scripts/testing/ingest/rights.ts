import type { Files } from "./delivery";
import { loses, type IngestProblem } from "./problem";
import { below, children, readXml, textsBelow, type Tag } from "./xml";

/** The package's own record of that name, wherever its profile keeps metadata. */
function record(files: Files, name: string): Tag | undefined {
  const places = ["metadata", "data/metadata", "metadata/descriptive"].map((folder) => `${folder}/${name}`);
  return readXml(places.map((place) => files.get(place)).find(Boolean));
}

/** Each licence and each right in the building that the description states must be among the texts that arrive. */
export function rightsNotArriving(files: Files, arriving: string[]): IngestProblem[] {
  const buildm = record(files, "buildm.xml");
  const stated = new Set([...textsBelow(buildm, "license"), ...textsBelow(buildm, "rightsDetails")]);
  return [...stated]
    .filter((terms) => !arriving.some((text) => text.includes(terms.trim())))
    .map((terms) => loses("rights-not-imported", terms));
}

export function premisRightsTexts(documents: (Tag | undefined)[]): string[] {
  const statements = documents.flatMap((document) => below(document, "rightsStatement"));
  return statements.flatMap((statement) => below(statement).map(({ text }) => text));
}

/** Europeana shows a web resource under the aggregation's rights unless it has an edm:rights of its own. */
export function licencesLostInEdm(files: Files): IngestProblem[] {
  return children(record(files, "edm.xml"), "WebResource").flatMap((resource) => {
    const rights = children(resource, "rights");
    const own = rights.some(({ attributes }) => attributes.resource?.startsWith("http://"));
    return rights.length > 0 && !own ? loses("edm-licence-overridden", resource.attributes.about) : [];
  });
}
