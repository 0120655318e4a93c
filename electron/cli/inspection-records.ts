import { stat } from "node:fs/promises";
import type { Inspection } from "../../shared/inspection/inspection";
import { digestIri } from "../../shared/metadata/iris";
import { turtle } from "../../shared/metadata/rdf";
import { technicalRecord } from "../../shared/metadata/technical";
import { technicalQuads } from "../../shared/metadata/technical-rdf";
import { xmlDocument } from "../../shared/xml/write";

export async function technicalXml(inspection: Inspection): Promise<string | null> {
  const record = technicalRecord(inspection, (await stat(inspection.path)).mtime.toISOString());
  return record && xmlDocument(record.xml);
}

export function technicalTurtle(inspection: Inspection): string | null {
  const quads = technicalQuads(inspection, digestIri(inspection.sha256));
  return quads.length > 0 ? turtle(quads) : null;
}
