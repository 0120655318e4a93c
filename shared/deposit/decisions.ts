import { findingKey, type Finding } from "../inspection/finding";
import type { Decision, Deposit, DepositFile } from "./deposit";

/** The decisions that still hold, by file id (null for the building). Those on a file that changed or left do not. */
export function standingDecisions(deposit: Deposit): Map<string | null, Decision[]> {
  const digests = new Map(deposit.files.map((file) => [file.id, file.inspection?.sha256]));
  const standing = new Map<string | null, Decision[]>();
  for (const decision of deposit.decisions) {
    if (decision.fileId !== null && digests.get(decision.fileId) !== decision.sha256) continue;
    if (decision.kind === "sign-off" && decision.fileId === null && decision.values !== signedValues(deposit)) continue;
    const ofFile = standing.get(decision.fileId);
    if (ofFile) ofFile.push(decision);
    else standing.set(decision.fileId, [decision]);
  }
  return standing;
}

/** The decision, among a file's standing ones, that accepts a finding: by itself, or with the whole file. */
export function acceptanceOf(finding: Finding, decisions: Decision[]): Decision | undefined {
  const key = findingKey(finding);
  return (
    decisions.find((decision) => decision.kind === "accept-finding" && decision.finding === key) ??
    (finding.severity === "error" ? decisions.find((decision) => decision.kind === "accept-file") : undefined)
  );
}

/** The fields that tie a decision to a file's present bytes, or to the building. */
export function decisionScope(file: DepositFile | null): Pick<Decision, "fileId" | "sha256"> {
  return { fileId: file?.id ?? null, sha256: file?.inspection?.sha256 ?? null };
}

/** What a sign-off of the building vouches for. */
export function signedValues({ asset }: Deposit): string {
  const elements = Object.keys(asset).sort();
  return JSON.stringify(
    elements.map((element) => [element, ...asset[element].map(({ text, uri }) => (uri ? [text, uri] : text))]),
  );
}
