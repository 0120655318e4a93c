import type { DepositFile } from "../deposit/deposit";
import { phrase, type Message } from "../i18n/message";
import { FindingLog, type Finding } from "../inspection/finding";
import type { Characterisation } from "../inspection/inspection";
import type { XmlNode } from "../xml/write";
import { e57m } from "./e57m/e57m";
import { metadataFindings } from "./findings";
import { ifcm } from "./ifcm";
import { fitsType, recordXml, type RecordElement } from "./table";
import { xsdOf } from "./xsd";

export type TechnicalSchema = "ifcm" | "e57m";
export type Summaries = Pick<Characterisation, "e57" | "ifc">;

export interface TechnicalRecord {
  schema: TechnicalSchema;
  /** It has no namespace: under a default namespace, embed it with `xmlns=""`. */
  xml: XmlNode;
}

/** All that the file's table knows; null for a file that is no scan or model, or could not be read. */
export function technicalEntries(
  { e57, ifc }: Summaries,
  gapsOnly = false,
): { schema: TechnicalSchema; record: RecordElement } | null {
  if (e57) return { schema: "e57m", record: e57m.read(e57, gapsOnly)[0] };
  return ifc ? { schema: "ifcm", record: ifcm.read(ifc, gapsOnly)[0] } : null;
}

/** ifcm cannot go without a creation date, so `fileDate`, an xsd:dateTime, stands in where the header has none. */
export function technicalRecord(inspection: Summaries, fileDate: string): TechnicalRecord | null {
  const entries = technicalEntries(inspection);
  if (!entries) return null;
  return { schema: entries.schema, xml: recordXml(entries.record, { creationDate: fileDate, pointSize: 0 }).xml };
}

/** The record of a deposit's file, whose date is the one that it was described with. */
export function technicalRecordOf({ inspection, description, modified }: DepositFile): TechnicalRecord | null {
  const described = description.dateCreated?.[0]?.text.replace(/^\d{4}-\d\d-\d\d$/, "$&T00:00:00") ?? "";
  return inspection && technicalRecord(inspection, fitsType(described, "dateTime") ? described : modified);
}

export function technicalXsd(schema: TechnicalSchema): string {
  return xsdOf(schema === "ifcm" ? ifcm : e57m);
}

const remedies: Record<string, Message> = {
  "header/creationDate": phrase("The file's described date, or else the time it was last changed, stands in."),
  e57scan: phrase("An empty one stands in, and scan_count is 0."),
};

/** One finding for each element that the official XSD requires and the file has no value for. */
export function technicalFindings(inspection: Summaries): Finding[] {
  const entries = technicalEntries(inspection, true);
  if (!entries) return [];
  const log = new FindingLog(metadataFindings);
  for (const path of recordXml(entries.record, {}).gaps) {
    const remedy = remedies[path] ?? phrase("The element is left empty.");
    log.add(
      "record-value-missing",
      phrase("{schema} requires {path}, which the file does not give. {remedy}", {
        schema: entries.schema,
        path,
        remedy,
      }),
      {
        group: path,
      },
    );
  }
  return log.findings;
}
