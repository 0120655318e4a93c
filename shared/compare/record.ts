import type { Deposit, DepositFile, RecordedComparison } from "../deposit";
import { english } from "../i18n";
import { product } from "../product";
import { lossesOf, lossVerdictOf, type Comparison } from "./comparison";

/** The deposit's two files with the compared bytes, wherever those were read from. */
export function comparedFiles(
  { files }: Deposit,
  { a, b }: Comparison,
  [originalSource, derivativeSource]: string[],
): [DepositFile, DepositFile] | null {
  const find = (sha256: string, source: string, other?: DepositFile): DepositFile | undefined => {
    const alike = files.filter((file) => file !== other && file.inspection?.sha256 === sha256);
    return alike.find((file) => file.source === source) ?? alike[0];
  };
  const original = find(a.sha256, originalSource);
  const derivative = find(b.sha256, derivativeSource, original);
  return original && derivative ? [original, derivative] : null;
}

/** Adds the comparison, which an export turns into a PREMIS event. */
export function withComparison(
  deposit: Deposit,
  comparison: Comparison,
  [original, derivative]: [DepositFile, DepositFile],
  { id, time }: Pick<RecordedComparison, "id" | "time">,
): Deposit {
  const verdict = lossVerdictOf(comparison);
  const found = verdict === "cannot-tell" ? ["No loss was found in what was compared."] : lossesOf(comparison);
  const recorded: RecordedComparison = {
    id,
    time,
    original: { fileId: original.id, sha256: comparison.a.sha256 },
    derivative: { fileId: derivative.id, sha256: comparison.b.sha256 },
    toleranceMetres: comparison.toleranceMetres,
    similarity: comparison.similarity,
    // Every reader of a deposit takes an empty list to mean that nothing was lost, so what was left out goes in too.
    losses: [...found, ...comparison.notCompared.map(english)],
    verdict,
    release: product.version,
  };
  return { ...deposit, comparisons: [...deposit.comparisons, recorded] };
}
