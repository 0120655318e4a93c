import { technicalElements, type Summaries } from "../formats";
import { fitsType, type RecordElement } from "../xml";
import { partIri } from "./iris";
import type { TechnicalSchema } from "./namespaces";
import { about, link, typed, type Quad, type RdfValue } from "./rdf";

/** A file's technical record as statements about `subject`, with the values that the XSD cannot hold and no stand-ins. */
export function technicalQuads(inspection: Summaries, subject: string): Quad[] {
  const record = technicalElements(inspection);
  if (!record) return [];
  const schema = record.shape.name as TechnicalSchema;
  return [...about(subject, { a: `${schema}:File` }), ...childQuads(schema, subject, record)];
}

function childQuads(schema: TechnicalSchema, subject: string, { children = [] }: RecordElement): Quad[] {
  const seen = new Map<string, number>();
  return children.flatMap((entry) => {
    const { name, required, repeats } = entry.shape;
    if (!entry.children) return about(subject, { [`${schema}:${name}`]: literal(entry) });
    // A group that is always there once only sorts the XML.
    if (required && !repeats) return childQuads(schema, subject, entry);
    const index = seen.get(name) ?? 0;
    seen.set(name, index + 1);
    const part = partIri(subject, name, ...(repeats ? [index] : []));
    return [...about(subject, { [`${schema}:${name}`]: link(part) }), ...childQuads(schema, part, entry)];
  });
}

function literal({ shape: { type }, value = "" }: RecordElement): RdfValue {
  // A float would round a northing to half a metre.
  if (type === "float" && Number.isFinite(value)) return typed(String(value), "double");
  return type === "dateTime" && fitsType(value, type) ? typed(String(value), type) : value;
}
