import type { Deposit, DepositFile, RecordedComparison } from "../deposit/deposit";
import { lossesOf, type Comparison } from "./comparison";

/** The deposit's two files with the compared bytes, wherever those were read from. */
export function comparedFiles(
  { files }: Deposit,
  { a, b }: Comparison,
  sources: string[],
): [DepositFile, DepositFile] | null {
  const find = (sha256: string, source: string, other?: DepositFile): DepositFile | undefined => {
    const alike = files.filter((file) => file !== other && file.inspection?.sha256 === sha256);
    return alike.find((file) => file.source === source) ?? alike[0];
  };
  const original = find(a.sha256, sources[0]);
  const derivative = find(b.sha256, sources[1], original);
  return original && derivative ? [original, derivative] : null;
}

/** Adds the comparison, which an export turns into a PREMIS event. */
export function withComparison(
  deposit: Deposit,
  comparison: Comparison,
  [original, derivative]: [DepositFile, DepositFile],
  { id, time }: Pick<RecordedComparison, "id" | "time">,
): Deposit {
  const recorded: RecordedComparison = {
    id,
    time,
    original: { fileId: original.id, sha256: comparison.a.sha256 },
    derivative: { fileId: derivative.id, sha256: comparison.b.sha256 },
    toleranceMetres: comparison.toleranceMetres,
    similarity: comparison.similarity,
    losses: lossesOf(comparison),
  };
  return { ...deposit, comparisons: [...deposit.comparisons, recorded] };
}
