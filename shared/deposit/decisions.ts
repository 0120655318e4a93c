import type { Inspection } from "../formats";
import { findingKey, type Finding } from "../inspection";
import type { Acceptance, Decision, DecisionSubject, Deposit, DepositFile, ShownFinding } from "./deposit";
import { applyPolicy } from "./judge";

/** The decisions that still hold, by file id (null for the building). */
export function standingDecisions(deposit: Deposit): Map<string | null, Decision[]> {
  const files = new Map(deposit.files.map((file) => [file.id, file]));
  const standing = new Map<string | null, Decision[]>();
  for (const decision of deposit.decisions) {
    if (!stands(decision, files.get(decision.fileId ?? "")?.inspection, deposit)) continue;
    const ofFile = standing.get(decision.fileId);
    if (ofFile) ofFile.push(decision);
    else standing.set(decision.fileId, [decision]);
  }
  return standing;
}

function stands(decision: Decision, inspection: Inspection | null | undefined, deposit: Deposit): boolean {
  if (decision.fileId === null) return decision.kind !== "sign-off" || decision.values === signedValues(deposit);
  if (inspection?.sha256 !== decision.sha256) return false;
  // One of format 1 may list nothing. It covers nothing, and nothing about it has changed.
  if (isAcceptance(decision) && decision.findings.length > 0) {
    return applyPolicy(inspection, deposit.policy).findings.some((finding) => covers(decision, finding));
  }
  if (decision.kind !== "sign-off") return true;
  return signedFindings(inspection).every((key) => decision.findingKeys?.includes(key));
}

export function isAcceptance(decision: Decision): decision is Decision & Acceptance {
  return decision.kind === "accept-file" || decision.kind === "accept-finding";
}

/** Another limit, another figure or more faults of the kind make it another finding, which nobody has seen yet. */
export function isAsShown(finding: Finding, shown: ShownFinding): boolean {
  return shown.key === findingKey(finding) && shown.message === finding.message && shown.count === finding.count;
}

function covers({ findings }: Acceptance, finding: Finding): boolean {
  return findings.some((shown) => isAsShown(finding, shown));
}

/** The decision, among a file's standing ones, that accepts a finding. */
export function acceptanceOf(finding: Finding, decisions: Decision[]): Decision | undefined {
  return decisions.find((decision) => isAcceptance(decision) && covers(decision, finding));
}

export function shownFinding(finding: Finding): ShownFinding {
  const { severity, message, wording, count } = finding;
  return { key: findingKey(finding), severity, message, count, ...(wording && { wording }) };
}

export function acceptFinding(finding: Finding): Acceptance {
  return { kind: "accept-finding", finding: findingKey(finding), findings: [shownFinding(finding)] };
}

/** Accepts several findings of one file at once. They must all have been shown to the person who decides. */
export function acceptFile(shown: Finding[]): Acceptance {
  return { kind: "accept-file", findings: shown.map(shownFinding) };
}

export function signOff(deposit: Deposit, file: DepositFile | null): DecisionSubject {
  if (!file) return { kind: "sign-off", values: signedValues(deposit) };
  return { kind: "sign-off", findingKeys: file.inspection ? signedFindings(file.inspection) : [] };
}

/** The fields that tie a decision to a file's present bytes, or to the building. */
export function decisionScope(file: DepositFile | null): Pick<Decision, "fileId" | "sha256"> {
  return { fileId: file?.id ?? null, sha256: file?.inspection?.sha256 ?? null };
}

/** What a sign-off of the building vouches for. */
export function signedValues({ asset }: Pick<Deposit, "asset">): string {
  const elements = Object.keys(asset).sort();
  return JSON.stringify(
    elements.map((element) => [element, ...asset[element].map(({ text, uri }) => (uri ? [text, uri] : text))]),
  );
}

/** What a sign-off of a file has seen. A policy's findings are left to acceptances, and notes need no decision. */
export function signedFindings({ findings }: Inspection): string[] {
  return findings.filter(({ severity, layer }) => severity !== "info" && layer !== "policy").map(findingKey);
}
