// What format 1 of the deposit and of the package record left unsaid.
import { findingKey, type Finding } from "../inspection";
import { fnv1a } from "../io";
import { isAcceptance, shownFinding, signedFindings } from "./decisions";
import type { Acceptance, Decision, Deposit } from "./deposit";
import { applyPolicy } from "./judge";

const policyCheck = ({ policy }: Deposit): number => fnv1a(JSON.stringify(policy));

/**
 * A decision of format 1 does not list its findings. It is taken to cover those of the inspection and the policy that
 * were stored with it, so this must run before either changes.
 */
export function upgradeFromFormat1(deposit: Deposit): Deposit {
  const files = new Map(deposit.files.map((file) => [file.id, file]));
  const decisions = deposit.decisions.map((decision): Decision => {
    const inspection = files.get(decision.fileId ?? "")?.inspection;
    if (!inspection && isAcceptance(decision)) return { ...decision, awaitsPolicy: policyCheck(deposit) };
    if (!inspection || inspection.sha256 !== decision.sha256) return decision;
    if (decision.kind === "sign-off") return { ...decision, findingKeys: signedFindings(inspection) };
    return isAcceptance(decision) ? listing(decision, applyPolicy(inspection, deposit.policy).findings) : decision;
  });
  return { ...deposit, decisions };
}

/**
 * Completes the acceptances of format 1 that were stored without an inspection, once their file has been read. They
 * cover what the stored policy refuses. What the reader finds by itself may be new, so they do not cover that.
 */
export function completeUpgrade(deposit: Deposit): Deposit {
  if (!deposit.decisions.some((decision) => "awaitsPolicy" in decision)) return deposit;
  const files = new Map(deposit.files.map((file) => [file.id, file]));
  const decisions = deposit.decisions.map((decision): Decision => {
    const inspection = files.get(decision.fileId ?? "")?.inspection;
    if (!inspection || !isAcceptance(decision) || decision.awaitsPolicy === undefined) return decision;
    const { awaitsPolicy, ...completed } = decision;
    if (awaitsPolicy !== policyCheck(deposit) || inspection.sha256 !== decision.sha256) return completed;
    const { findings } = applyPolicy(inspection, deposit.policy);
    return listing(
      completed,
      findings.filter(({ layer, code }) => layer === "policy" && !code.startsWith("policy-quality")),
    );
  });
  return { ...deposit, decisions };
}

function listing(decision: Decision & Acceptance, findings: Finding[]): Decision {
  // A limit on a figure that could not be estimated was only a warning then.
  const wasError = ({ severity, code }: Finding): boolean => severity === "error" && code !== "policy-quality-unknown";
  const covered = findings.filter((finding) =>
    decision.kind === "accept-file" ? wasError(finding) : findingKey(finding) === decision.finding,
  );
  return { ...decision, findings: covered.map(shownFinding) };
}
