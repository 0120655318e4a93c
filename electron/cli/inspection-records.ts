import { stat } from "node:fs/promises";
import { technicalRecord, type Inspection } from "../../shared/formats";
import { digestIri, technicalQuads, turtle } from "../../shared/metadata";
import { xmlDocument } from "../../shared/xml";

export async function technicalXml(inspection: Inspection): Promise<string | null> {
  const record = technicalRecord(inspection, (await stat(inspection.path)).mtime.toISOString());
  return record && xmlDocument(record.xml);
}

export function technicalTurtle(inspection: Inspection): string | null {
  const quads = technicalQuads(inspection, digestIri(inspection.sha256));
  return quads.length > 0 ? turtle(quads) : null;
}
