import path from "node:path";
import { plansForRecord, xcdlOf, type SamplePlan, type SignificantProperties } from "../../../shared/compare";
import { viewOf, type Inspection } from "../../../shared/formats";
import { phrase, wordingOf } from "../../../shared/i18n";
import { Failure, type Job } from "../../../shared/io";
import { xmlDocument } from "../../../shared/xml";
import { readers } from "../formats";
import type { FormatReader } from "../io";

function comparisonOf({ format: { family } }: Inspection): FormatReader["comparison"] {
  return family === "other" ? undefined : readers[family].comparison;
}

export function comparedKind(inspection: Inspection): SignificantProperties["kind"] {
  const comparison = comparisonOf(inspection);
  if (comparison) return comparison.kind;
  const { path: source, format, findings } = inspection;
  const cause = findings.length > 0 ? wordingOf(findings[0]) : `${format.name}.`;
  const message = phrase("{source} is no E57 file, IFC model or XCDL record: {cause}", { source, cause });
  throw new Failure("unsupported", message, "Choose two scans or two models.");
}

/** Reads an inspected file once more, for what its summary does not hold. Of an unreadable one, nothing is known. */
export async function readProperties(
  inspection: Inspection,
  plans: SamplePlan[],
  job: Job,
): Promise<SignificantProperties> {
  const { sha256, status } = inspection;
  const kind = comparedKind(inspection);
  const nothing = { file: {}, scans: [], images: [], samples: [], products: [] };
  const read = await comparisonOf(inspection)?.read(inspection, plans, job);
  const damaged = status === "damaged" || !viewOf(inspection) || read?.damaged === true;
  return { ...nothing, kind, fileName: path.basename(inspection.path), sha256, ...read, damaged };
}

/** A scan's or model's significant properties as an XCDL document; null for any other file. */
export async function xcdlDocument(inspection: Inspection, job: Job): Promise<string | null> {
  if (!comparisonOf(inspection)) return null;
  return xmlDocument(xcdlOf(await readProperties(inspection, plansForRecord, job)));
}
