import {
  acceptanceOf,
  applyPolicy,
  isAcceptance,
  standingDecisions,
  type Decision,
  type Deposit,
  type DepositFile,
} from "../deposit";
import { msg } from "../i18n";
import { findingKey } from "../inspection";

/** A decision about something that has changed since, and on which nobody has decided again. */
export interface DecisionToRevisit {
  decision: Decision;
  /** Null for the building. */
  file: DepositFile | null;
  cause: keyof typeof revisitCauses;
}

export const revisitCauses = {
  bytes: msg("The file has changed since."),
  findings: msg("The file's findings are no longer the ones that were shown."),
  description: msg("The description has changed since."),
  value: msg("The files no longer give the value that was confirmed."),
};

/** The decisions that need another look: after a file was read again or replaced, or the policy changed. */
export function decisionsToRevisit(deposit: Deposit): DecisionToRevisit[] {
  const files = new Map(deposit.files.map((file) => [file.id, file]));
  const standing = standingDecisions(deposit);
  // Of several decisions on one matter, the latest speaks for all.
  const latest = new Map(deposit.decisions.map((decision) => [matterOf(decision), decision]));
  return [...latest.values()].flatMap((decision) => {
    const file = decision.fileId === null ? null : files.get(decision.fileId);
    if (file === undefined || (file && !file.inspection)) return [];
    const cause = causeOf(decision, file, deposit, standing.get(decision.fileId) ?? []);
    return cause ? { decision, file, cause } : [];
  });
}

function matterOf(decision: Decision): string {
  if ("element" in decision) return `${decision.fileId} ${decision.element}`;
  return `${decision.fileId} ${decision.kind} ${"finding" in decision ? decision.finding : ""}`;
}

function causeOf(
  decision: Decision,
  file: DepositFile | null,
  deposit: Deposit,
  standing: Decision[],
): DecisionToRevisit["cause"] | null {
  const sameBytes = file?.inspection?.sha256 === decision.sha256;
  if (isAcceptance(decision) && file?.inspection) {
    // A fault that has gone needs no look. One that is still there in another form does.
    const accepted = new Set(decision.findings.map(({ key }) => key));
    const open = applyPolicy(file.inspection, deposit.policy).findings.filter(
      (finding) => !acceptanceOf(finding, standing),
    );
    if (!open.some((finding) => accepted.has(findingKey(finding)))) return null;
    return sameBytes ? "findings" : "bytes";
  }
  if (decision.kind === "sign-off" && !standing.includes(decision)) {
    if (!file) return "description";
    return sameBytes ? "findings" : "bytes";
  }
  if (decision.kind !== "confirm-value") return null;
  const name = decision.element.slice(decision.element.indexOf(".") + 1);
  const values = (file?.description ?? deposit.asset)[name] ?? [];
  const settled = values.some(({ text, origin }) => text === decision.value || origin.kind === "typed");
  return settled ? null : "value";
}
