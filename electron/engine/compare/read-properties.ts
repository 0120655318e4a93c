import { createHash } from "node:crypto";
import path from "node:path";
import type { SignificantProperties } from "../../../shared/compare/properties";
import { plansForRecord, type SamplePlan } from "../../../shared/compare/sample-plans";
import { xcdlOf } from "../../../shared/compare/xcdl";
import type { E57Summary } from "../../../shared/e57/summary";
import { phrase, wordingOf } from "../../../shared/i18n/message";
import type { IfcSummary } from "../../../shared/ifc/summary";
import type { Inspection } from "../../../shared/inspection/inspection";
import { Failure } from "../../../shared/io/failure";
import type { Job } from "../../../shared/io/job";
import { xmlDocument } from "../../../shared/xml/write";
import { withSourceFile } from "../io/source-file";

export function kindOf({ path: source, format, findings }: Inspection): SignificantProperties["kind"] {
  if (format.family !== "other") return format.family === "e57" ? "e57" : "ifc";
  const cause = findings.length > 0 ? wordingOf(findings[0]) : `${format.name}.`;
  const message = phrase("{source} is no E57 file, IFC model or XCDL record: {cause}", { source, cause });
  throw new Failure("unsupported", message, "Choose two scans or two models.");
}

function sha256OfParts(parts: Uint8Array[]): string {
  return parts.reduce((hash, part) => hash.update(part), createHash("sha256")).digest("hex");
}

/** Reads an inspected file once more, for what its summary does not hold. Of an unreadable one, nothing is known. */
export async function readProperties(
  inspection: Inspection,
  plans: SamplePlan[],
  job: Job,
): Promise<SignificantProperties> {
  const { e57, ifc, sha256, status } = inspection;
  const nothing = { file: {}, scans: [], images: [], samples: [], products: [] };
  const damaged = status === "damaged" || !(e57 ?? ifc) || ifc?.partial === true;
  const known = { ...nothing, kind: kindOf(inspection), fileName: path.basename(inspection.path), sha256, damaged };
  if (e57) return { ...known, ...(await readScans(inspection.path, e57, plans, job)) };
  return ifc ? { ...known, ...(await readModel(inspection.path, ifc, job)) } : known;
}

async function readScans(
  source: string,
  e57: E57Summary,
  plans: SamplePlan[],
  job: Job,
): Promise<Partial<SignificantProperties>> {
  const { openE57 } = await import("../e57/open-e57");
  const { scanProperties } = await import("../../../shared/compare/scan-properties");
  return withSourceFile(source, async (file) => {
    const reader = e57.scans.length + e57.images.length > 0 ? await openE57(file, job) : null;
    return scanProperties(reader, e57, plans, sha256OfParts, job);
  });
}

async function readModel(source: string, ifc: IfcSummary, job: Job): Promise<Partial<SignificantProperties>> {
  const { openIfc } = await import("../ifc/open-ifc");
  const { modelFacts } = await import("../../../shared/compare/model-facts");
  const { readProducts } = await import("../../../shared/compare/products");
  if (ifc.encoding === "xml") return { file: modelFacts(ifc, null) };
  const { model, close } = await openIfc(source, job);
  try {
    const { products, isPartial } = await readProducts(model, ifc.metresPerUnit ?? 1, job);
    return { file: modelFacts(ifc, model), products, ...(isPartial && { damaged: true }) };
  } finally {
    await close();
  }
}

/** A scan's or model's significant properties as an XCDL document; null for any other file. */
export async function xcdlDocument(inspection: Inspection, job: Job): Promise<string | null> {
  if (inspection.format.family === "other") return null;
  return xmlDocument(xcdlOf(await readProperties(inspection, plansForRecord, job)));
}
