import { stat } from "node:fs/promises";
import { technicalRecord, type Inspection } from "../../shared/formats";
import { digestIri, technicalQuads, turtle } from "../../shared/metadata";
import { xmlDocument } from "../../shared/xml";
import { onDisk } from "../engine/io";

export async function technicalXml(inspection: Inspection): Promise<string | null> {
  const record = technicalRecord(inspection, (await stat(onDisk(inspection.path))).mtime.toISOString());
  return record && xmlDocument(record.xml);
}

export function technicalTurtle(inspection: Inspection): string | null {
  const quads = technicalQuads(inspection, digestIri(inspection.sha256));
  return quads.length > 0 ? turtle(quads) : null;
}
