import type { Alignment, Deposit } from "../../deposit/deposit";

/** The alignments whose two files are still in the deposit, with the bytes that were aligned. */
export function standingAlignments({ files, alignments }: Deposit): Alignment[] {
  const digests = new Map(files.map((file) => [file.id, file.inspection?.sha256]));
  return alignments.filter(({ scan, model }) => [scan, model].every((end) => digests.get(end.fileId) === end.sha256));
}
