import type { Activity, Deposit, DepositFile, Description } from "../../deposit";
import { each, element, optional, type XmlContent, type XmlNode } from "../../xml";
import { objectDescription } from "../buildm/record";
import { activityDates } from "../dates/activity-dates";
import { calendarText, commonYear, periodOf, type DateValue } from "../dates/edtf";
import { buildingIri, fileIri, idIri } from "../iris";
import { answer } from "./questions";
import {
  activityKind,
  authorityOf,
  mediumOf,
  positionOf,
  postalCodeOf,
  publishedUrl,
  relatedFiles,
  relativeUrl,
  spanWording,
  textOf,
  textsOf,
  valuesOf,
} from "./values";

/** CARARE 2.0.6. Records refer to each other by the IRIs that the RDF exports use. */
export function carare(deposit: Deposit): XmlNode {
  const lang = answer(deposit, "description.language") ?? "und";
  const record = element(
    "carare",
    { id: idIri(deposit.id) },
    heritageAsset(deposit, lang),
    deposit.files.map(digitalResources(deposit, lang)),
    deposit.activities.map((entry) => activity(entry, lang)),
  );
  return element("carareWrap", { xmlns: "http://www.carare.eu/carareSchema" }, record);
}

/** A wrapper that is left out where it would be empty. */
function filled(name: string, ...content: XmlContent[]): XmlNode | null {
  const hasContent = (item: XmlContent): boolean => (Array.isArray(item) ? item.some(hasContent) : Boolean(item));
  return hasContent(content) ? element(name, {}, content) : null;
}

function heading(iri: string, names: string[], identifier: string | undefined, lang: string): XmlContent {
  const titles = names.map((name, index) => element("name", { lang, preferred: index === 0 }, name));
  return [
    element("recordInformation", {}, element("id", {}, iri)),
    titles.length > 0 && element("appellation", {}, titles, element("id", {}, identifier ?? iri)),
  ];
}

function descriptions(description: Description, name: string, lang: string, type?: string): XmlContent {
  return textsOf(description, name).map((text) => element("description", { lang, type }, text));
}

function actors(description: Description, role: string): XmlContent {
  return valuesOf(description, role).map((value) =>
    element("actors", {}, optional("id", authorityOf(value)), optional("name", value.text), optional("roles", role)),
  );
}

function heritageAsset(deposit: Deposit, lang: string): XmlNode {
  const { asset, files, activities } = deposit;
  const surveys = activities.filter((entry) => activityKind(entry) === "digitisation");
  return element(
    "heritageAssetIdentification",
    {},
    heading(buildingIri(deposit), textsOf(asset, "name"), textOf(asset, "Identifier"), lang),
    descriptions(asset, "description", lang),
    descriptions(asset, "modificationDetails", lang, "alterations"),
    element("generalType", {}, "Monument"),
    ["architect", "contributor", "owner"].map((role) => actors(asset, role)),
    characters(asset),
    spatial(asset),
    filled("rights", optional("reproductionRights", textsOf(asset, "rightsDetails").join("\n"))),
    each("hasRepresentation", files.map(fileIri)),
    each(
      "wasDigitizedBy",
      surveys.map(({ id }) => idIri(id)),
    ),
  );
}

/** CARARE's start is the earliest date of a range and its end the latest. A date that stands alone may be a range itself. */
function limits(start: DateValue | undefined, end: DateValue | undefined): XmlContent {
  const limit = (own: DateValue | undefined, other: DateValue | undefined, side: "first" | "last"): string | null => {
    if (own && !own.edtf) return own.text;
    const date = own ?? other;
    const period = date?.edtf ? periodOf(date) : null;
    const isRange = String(period?.first) !== String(period?.last);
    const found = own || isRange ? period?.[side] : null;
    return found ? calendarText([commonYear(found[0]), found[1], found[2]]) : null;
  };
  return [optional("startDate", limit(start, end, "first")), optional("endDate", limit(end, start, "last"))];
}

function timeSpan(start: DateValue | undefined, end: DateValue | undefined, qualifier = ""): XmlContent {
  const known = [start?.edtf && `start in EDTF: ${start.edtf}`, end?.edtf && `end in EDTF: ${end.edtf}`];
  return (
    (start ?? end) &&
    filled(
      "timeSpan",
      limits(start, end),
      [qualifier, ...known].map((text) => optional("dateRangeQualifier", text)),
    )
  );
}

function characters(asset: Description): XmlContent {
  const dimension = (measurementType: string, name: string): XmlContent => {
    const text = textOf(asset, name);
    if (!text) return null;
    // An area is free text, and "1.250 m²" or "1,250 m²" can be read in two ways.
    const [, value, units] = /^(\d+(?:\.\d{1,2})?)(?:\s*([a-z].*))?$/i.exec(text) ?? [];
    const kind = optional("measurementType", measurementType);
    return value
      ? filled("dimensions", kind, optional("units", units), optional("value", value))
      : filled("dimensions", optional("extent", text), kind);
  };
  const [[start], [end]] = [valuesOf(asset, "startDate"), valuesOf(asset, "completionDate")];
  const rebuildings = valuesOf(asset, "rebuildingDate");
  return filled(
    "characters",
    valuesOf(asset, "function").map((value) =>
      element("heritageAssetType", { termUID: authorityOf(value) }, value.text),
    ),
    filled(
      "temporal",
      timeSpan(start, end, "construction"),
      rebuildings.map((date) => timeSpan(date, undefined, "rebuilding")),
      each("periodName", textsOf(asset, "architecturalStyle")),
      optional("displayDate", spanWording(start, end)),
      rebuildings.map((date) => optional("displayDate", spanWording(date, undefined))),
    ),
    dimension("floor area", "buildingArea"),
    dimension("number of floors", "floorCount"),
    dimension("number of rooms", "numberOfRooms"),
  );
}

function spatial(asset: Description): XmlContent {
  const position = positionOf(asset);
  const box = textOf(asset, "postOfficeBoxNumber");
  const address = filled(
    "address",
    optional("roadName", textOf(asset, "streetAddress") ?? (box && `PO Box ${box}`)),
    optional("townOrCity", textOf(asset, "postalLocality")),
    optional("postcodeOrZipcode", postalCodeOf(asset)),
    optional("adminArea", textOf(asset, "addressRegion")),
    optional("country", textOf(asset, "addressCountry")),
  );
  const places = valuesOf(asset, "location").map((v) => element("namedLocation", { termUID: authorityOf(v) }, v.text));
  const point = position && filled("quickpoint", optional("x", position.longitude), optional("y", position.latitude));
  return filled(
    "spatial",
    filled("locationSet", places, address),
    point && filled("geometry", optional("spatialReferenceSystem", "EPSG:4326"), point),
  );
}

function digitalResources(deposit: Deposit, lang: string): (file: DepositFile) => XmlNode {
  const describe = objectDescription(deposit);
  const [parts, wholes] = [relatedFiles(deposit, "part-of", "from"), relatedFiles(deposit, "part-of", "to")];
  const sources = relatedFiles(deposit, "derived-from", "to");
  const derivatives = relatedFiles(deposit, "derived-from", "from");
  const building = buildingIri(deposit);
  return (file) => {
    const description = describe(file);
    const url = publishedUrl(deposit, file) ?? relativeUrl(file);
    const names = textsOf(description, "name");
    const created = valuesOf(description, "dateCreated").at(0);
    return element(
      "digitalResource",
      {},
      heading(fileIri(file), names.length > 0 ? names : [file.path], textOf(description, "Identifier"), lang),
      descriptions(description, "description", lang),
      descriptions(description, "provenance", lang, "provenance"),
      each("note", textsOf(description, "hasType", "levelOfDetail")),
      created?.edtf && optional("note", `Created: ${created.text}`),
      actors(description, "creator"),
      optional("type", mediumOf(file)),
      each("format", textsOf(description, "format")),
      each("formatDetails", textsOf(description, "hasFormatDetails")),
      optional("extent", `${file.bytes} bytes`),
      optional("created", created?.edtf ?? created?.text),
      optional("link", url),
      optional("object", url),
      filled("rights", optional("licence", textOf(description, "license"))),
      optional("isRepresentationOf", building),
      each("hasPart", [...parts(file.id).map(fileIri), ...textsOf(file.description, "hasPart")]),
      each("isPartOf", [...wholes(file.id).map(fileIri), ...textsOf(file.description, "isPartOf")]),
      each("isDerivativeOf", sources(file.id).map(fileIri)),
      each("hasDerivative", derivatives(file.id).map(fileIri)),
    );
  };
}

function activity(entry: Activity, lang: string): XmlNode {
  const { start, end } = activityDates(entry);
  return element(
    "activity",
    {},
    heading(idIri(entry.id), entry.name ? [entry.name] : [], undefined, lang),
    optional("hasGeneralPurpose", entry.generalPurpose),
    optional("eventType", entry.type),
    entry.actors.map((actor) =>
      filled(
        "actors",
        optional("id", authorityOf(actor)),
        optional("name", actor.name),
        optional("actorType", actor.type),
      ),
    ),
    filled("temporal", timeSpan(start, end), optional("displayDate", spanWording(start, end))),
    filled(
      "consistsOf",
      optional("hadSpecificPurpose", entry.specificPurpose),
      limits(start, end),
      optional("methods", entry.method),
      optional("techniques", entry.technique),
      each("equipment", [entry.device, entry.software]),
    ),
    each("hasCreated", entry.outputs.map(idIri)),
    each("dcRelation", entry.inputs.map(idIri)),
  );
}
