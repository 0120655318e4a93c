// Findings of the deposit as a whole, which no single file's inspection can give.
import {
  acceptanceOf,
  blocksExport,
  standingDecisions,
  type Decision,
  type Deposit,
  type DepositFile,
} from "../deposit";
import { descriptionDoubts, type Surroundings } from "../describe";
import { findingKey, type Finding } from "../inspection";
import { elementsOf, isConfirmed, type Field } from "./fields";
import type { FindingUnderReview } from "./finding-under-review";
import { needlessFindings } from "./needless-findings";

export interface DepositFinding {
  finding: Finding;
  /** Empty for the building. */
  fileIds: string[];
  /** The element whose values are in doubt. Confirming them closes the finding. */
  field?: Field;
}

/** What a check in this list finds appears in the strip, the overview, Review, the report and `pack`. */
const checks: ((deposit: Deposit, surroundings: Surroundings) => DepositFinding[])[] = [
  descriptionDoubts,
  needlessFindings,
];

/** For where the gazetteer has not answered, or is not at hand. */
export function bareSurroundings(now: string = new Date().toISOString()): Surroundings {
  return { today: now.slice(0, 10), place: null };
}

export function depositFindings(deposit: Deposit, surroundings: Surroundings): FindingUnderReview[] {
  const found = checks.flatMap((check) => check(deposit, surroundings));
  if (found.length === 0) return [];
  const standing = standingDecisions(deposit);
  const made = standing.get(null) ?? [];
  return found.map(({ finding: given, fileIds, field }): FindingUnderReview => {
    const finding = { ...given, severity: deposit.policy?.severities?.[given.code] ?? given.severity };
    const key = findingKey(finding);
    const acceptance = acceptanceOf(finding, made);
    const values = field ? doubtedValues(deposit, { field, fileIds }) : [];
    const confirmations = values.map(({ file, element, value }) =>
      standing.get(file?.id ?? null)?.find((decision) => isConfirmed(element, value, decision)),
    );
    const isClosed = values.length > 0 && confirmations.every(Boolean);
    const comments = made.filter((decision) => decision.kind === "comment" && decision.finding === key);
    const decisions = [acceptance, isClosed && confirmations[0], ...comments].filter(Boolean) as Decision[];
    const blocks = blocksExport(finding, deposit.policy);
    const state = acceptance ? "accepted" : isClosed ? "closed" : blocks ? "blocking" : "open";
    const section = acceptance || isClosed ? "settled" : finding.severity === "info" ? "nobody" : "person";
    return { key, file: null, fileIds, finding, field, state, section, decisions };
  });
}

/** One value of the building's or a file's description. `element` is `asset.ELEMENT` or `object.ELEMENT`. */
export interface DoubtedValue {
  file: DepositFile | null;
  element: string;
  value: string;
}

/** The values that a person must confirm to close a finding. */
export function doubtedValues(
  deposit: Deposit,
  { field, fileIds }: Pick<DepositFinding, "field" | "fileIds">,
): DoubtedValue[] {
  const ids = new Set(fileIds);
  return (field ? elementsOf(field) : []).flatMap(({ scope, name, key }) => {
    const owners = scope === "asset" ? [null] : deposit.files.filter(({ id }) => ids.has(id));
    return owners.flatMap((file) =>
      ((file?.description ?? deposit.asset)[name] ?? []).map(({ text }) => ({ file, element: key, value: text })),
    );
  });
}
