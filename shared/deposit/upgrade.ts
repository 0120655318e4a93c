// What format 1 of the deposit and of the package record left unsaid.
import { findingKey, type Finding } from "../inspection/finding";
import { shownFinding, signedFindings } from "./decisions";
import type { Decision, Deposit } from "./deposit";
import { applyPolicy } from "./judge";

/**
 * A decision of format 1 does not list its findings. It is taken to cover those of the inspection and the policy that
 * were stored with it, so this must run before either changes. Where that inspection is gone, it covers none.
 */
export function upgradeFromFormat1(deposit: Deposit): Deposit {
  const files = new Map(deposit.files.map((file) => [file.id, file]));
  const decisions = deposit.decisions.map((decision): Decision => {
    const inspection = files.get(decision.fileId ?? "")?.inspection;
    if (!inspection || inspection.sha256 !== decision.sha256) return decision;
    if (decision.kind === "sign-off") return { ...decision, findingKeys: signedFindings(inspection) };
    const { findings } = applyPolicy(inspection, deposit.policy);
    if (decision.kind === "accept-file") return { ...decision, findings: findings.filter(wasError).map(shownFinding) };
    if (decision.kind !== "accept-finding") return decision;
    const named = findings.filter((finding) => findingKey(finding) === decision.finding);
    return { ...decision, findings: named.map(shownFinding) };
  });
  return { ...deposit, decisions };
}

/** A limit on a figure that could not be estimated was only a warning then. */
function wasError({ severity, code }: Finding): boolean {
  return severity === "error" && code !== "policy-quality-unknown";
}
