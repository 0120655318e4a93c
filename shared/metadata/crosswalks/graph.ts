import type { Description } from "../../deposit";
import type { DateValue } from "../dates/edtf";
import { iriSegment, partIri } from "../iris";
import type { PrefixedName } from "../namespaces";
import { about, edtfLiteral, link, typed, type Quad, type RdfValue, type Statements } from "../rdf";
import { addressOf, authorityOf, dateTexts, positionOf, textsOf, valuesOf } from "./values";

/** Gathers a graph in which named things, such as people and devices, become nodes of their own. */
export class Graph {
  readonly quads: Quad[] = [];

  /** `home` is the IRI under which things without an authority's URI are named. */
  constructor(private readonly home: string) {}

  add(subject: string, statements: Statements): RdfValue {
    for (const quad of about(subject, statements)) this.quads.push(quad);
    return link(subject);
  }

  /** The same name of the same kind is one node throughout the graph. */
  named(kind: string, a: PrefixedName, name: string, uri?: string): RdfValue {
    if (name.trim() === "") return null;
    // A long name would give an IRI past the length that `link` takes.
    const key = iriSegment(name).length > 2000 ? name.slice(0, 200) : name;
    return this.add(authorityOf({ uri }) ?? partIri(this.home, kind, key), { a, "rdfs:label": name });
  }

  /** A node for each value of a buildm element. */
  namedValues(kind: string, a: PrefixedName, description: Description, ...elements: string[]): RdfValue {
    return valuesOf(description, ...elements).map(({ text, uri }) => this.named(kind, a, text, uri));
  }

  /** Where the building stands. */
  place(building: string, a: PrefixedName, asset: Description): RdfValue {
    const position = positionOf(asset);
    return this.add(partIri(building, "place"), {
      a,
      "rdfs:label": textsOf(asset, "location"),
      "schema:address": addressOf(asset),
      "wgs84_pos:lat": typed(position?.latitude, "decimal"),
      "wgs84_pos:long": typed(position?.longitude, "decimal"),
      "dcterms:isPartOf": valuesOf(asset, "location", "postalLocality", "addressRegion", "addressCountry").map(
        (value) => link(authorityOf(value)),
      ),
    });
  }
}

/** A date as precise as it is known. */
export function dateLiteral(date: DateValue | undefined): RdfValue {
  if (!date) return null;
  const text = date.edtf ?? date.text;
  if (/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d/.test(text)) return typed(text, "dateTime");
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return typed(text, "date");
  if (/^\d{4}-[01]\d$/.test(text)) return typed(text, "gYearMonth");
  if (/^\d{4}$/.test(text)) return typed(text, "gYear");
  return date.edtf ? edtfLiteral(text) : text;
}

/** For a property that may repeat: the date, and its wording if it has one. */
export function dateAndWording(date: DateValue | undefined): RdfValue {
  return [dateLiteral(date), date ? dateTexts(date).slice(1) : null];
}

/** A number where the text is one. */
export function numberLiteral(text: string | undefined): RdfValue {
  return text && Number.isFinite(Number(text)) ? Number(text) : text;
}
