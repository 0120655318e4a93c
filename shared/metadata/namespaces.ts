import { technicalSchemas, type Summaries } from "../formats";

/** By DURAARK's custom, a format's technical record has the format's name and an m. */
export type TechnicalSchema = `${keyof Summaries}m`;

const recordNamespaces = Object.fromEntries(
  [...technicalSchemas.keys()].map((name) => [name, `urn:datestone:${name}:`]),
) as Record<TechnicalSchema, string>;

/** Every vocabulary that Datestone writes, by the prefix that it gets in Turtle and XML. */
export const namespaces = {
  rdf: "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
  rdfs: "http://www.w3.org/2000/01/rdf-schema#",
  xsd: "http://www.w3.org/2001/XMLSchema#",
  owl: "http://www.w3.org/2002/07/owl#",
  dc: "http://purl.org/dc/elements/1.1/",
  dcterms: "http://purl.org/dc/terms/",
  edtf: "http://id.loc.gov/datatypes/edtf/",
  foaf: "http://xmlns.com/foaf/0.1/",
  skos: "http://www.w3.org/2004/02/skos/core#",
  prov: "http://www.w3.org/ns/prov#",
  void: "http://rdfs.org/ns/void#",
  vol: "http://purl.org/vol/ns/",
  schema: "http://schema.org/",
  wgs84_pos: "http://www.w3.org/2003/01/geo/wgs84_pos#",
  edm: "http://www.europeana.eu/schemas/edm/",
  ore: "http://www.openarchives.org/ore/terms/",
  crm: "http://www.cidoc-crm.org/cidoc-crm/",
  crmdig: "http://www.ics.forth.gr/isl/CRMdig/",
  buildm: "http://data.duraark.eu/vocab/buildm/",
  // No RDF vocabulary is published for the rest, so their terms lie under a name that claims nobody's domain.
  datestone: "urn:datestone:terms:",
  ...recordNamespaces,
  ifcpc: "urn:datestone:ifcpc:",
  probado: "urn:datestone:probado3d:",
  pim: "urn:datestone:facade-pim:",
} as const;

export type Prefix = keyof typeof namespaces;

/** A term with its prefix, such as `dcterms:title`. */
export type PrefixedName = `${Prefix}:${string}`;
