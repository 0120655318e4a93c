import type { Alignment, Deposit } from "../../deposit";
import { familyNamed } from "../../formats";

/** The alignments whose two files are still in the deposit, with the bytes that were aligned. */
export function standingAlignments({ files, alignments }: Deposit): Alignment[] {
  const digests = new Map(files.map((file) => [file.id, file.inspection?.sha256]));
  return alignments.filter(({ scan, model }) => [scan, model].every((end) => digests.get(end.fileId) === end.sha256));
}

/** What the scan was aligned with. Only automatic registration takes a scan for the fixed file. */
export function fixedKindOf({ model, method }: Alignment, { files }: Deposit): "model" | "scan" | "unknown" {
  if (method !== "automatic") return "model";
  const inspection = files.find(({ id }) => id === model.fileId)?.inspection;
  if (inspection?.sha256 !== model.sha256) return "unknown";
  return familyNamed(inspection.format.family)?.kind === "model" ? "model" : "scan";
}
