import { phrase } from "../i18n";
import { FindingLog, inspectionFindings, type Finding } from "../inspection";
import { recordXml, xsdOf, type RecordElement, type XmlNode } from "../xml";
import { formats, summaryOf, type Summaries } from "./formats";

export interface TechnicalRecord {
  /** Such as `e57m`. */
  schema: string;
  /** It has no namespace: under a default namespace, embed it with `xmlns=""`. */
  xml: XmlNode;
}

/** The XSD of each format's record, by the record's name. */
export const technicalSchemas: ReadonlyMap<string, () => string> = new Map(
  Object.values(formats).map(({ record: { root } }) => [root.name, () => xsdOf(root)]),
);

/** Null for a file that is no cloud or model, or could not be read. */
export function technicalSchemaOf(inspection: Summaries): string | null {
  return summaryOf(inspection)?.format.record.root.name ?? null;
}

/** All that the format's table knows, whether or not its XSD can hold that. */
export function technicalElements(inspection: Summaries): RecordElement | null {
  const read = summaryOf(inspection);
  return read && read.format.record.root.read(read.summary)[0];
}

/** `fileDate`, an xsd:dateTime, stands in where the XSD demands a date that the file does not give. */
export function technicalRecord(inspection: Summaries, fileDate: string): TechnicalRecord | null {
  const read = summaryOf(inspection);
  if (!read) return null;
  const { root, standIns } = read.format.record;
  return { schema: root.name, xml: recordXml(root.read(read.summary)[0], standIns(fileDate)).xml };
}

/** One finding for each element that the official XSD requires and the file has no value for. */
export function technicalFindings(inspection: Summaries): Finding[] {
  const read = summaryOf(inspection);
  if (!read) return [];
  const { root, remedies } = read.format.record;
  const log = new FindingLog(inspectionFindings);
  for (const path of recordXml(root.read(read.summary, true)[0], {}).gaps) {
    const values = { schema: root.name, path, remedy: remedies[path] ?? phrase("The element is left empty.") };
    const wording = phrase("{schema} requires {path}, which the file does not give. {remedy}", values);
    log.add("record-value-missing", wording, { group: path });
  }
  return log.findings;
}
