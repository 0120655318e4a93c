import {
  acceptanceOf,
  applyPolicy,
  standingDecisions,
  type Decision,
  type Deposit,
  type DepositFile,
  type DescribedValue,
} from "../deposit";
import type { Inspection } from "../formats";
import { findingKey } from "../inspection";
import { buildmElements, type BuildmElement } from "../metadata";
import { adviceOn } from "./advice";
import { sectionOf } from "./attention";
import type { FindingUnderReview } from "./finding-under-review";
import { mustBeAccepted } from "./readiness";

/** Every finding of the deposit's files. `judged` gives a file's inspection under the deposit's policy. */
export function findingsUnderReview(
  deposit: Deposit,
  judged = ({ inspection }: DepositFile): Inspection | null => inspection && applyPolicy(inspection, deposit.policy),
): FindingUnderReview[] {
  const standing = standingDecisions(deposit);
  return deposit.files.flatMap((file) => {
    const { findings = [], status } = judged(file) ?? {};
    const made = standing.get(file.id) ?? [];
    return findings.map((finding): FindingUnderReview => {
      const key = findingKey(finding);
      const acceptance = acceptanceOf(finding, made);
      const decisions = made.filter(
        (decision) => decision === acceptance || ("finding" in decision && decision.finding === key),
      );
      const item = { key: `${file.id} ${key}`, file, fileIds: [file.id], finding, decisions };
      if (acceptance) return { ...item, state: "accepted", section: "settled" };
      if (mustBeAccepted(finding, status === "damaged", deposit.policy)) {
        return { ...item, state: "blocking", section: "person" };
      }
      const advice = adviceOn(finding, file, deposit, standing);
      if (!advice) return { ...item, state: "open", section: sectionOf(finding) };
      if (advice.state === "followed") return { ...item, state: "closed", section: "settled" };
      if (advice.state === "needless") return { ...item, state: "open", section: "nobody" };
      return { ...item, state: "open", section: "person", field: advice.field };
    });
  });
}

export interface ValueUnderReview {
  key: string;
  /** Null for the building. */
  file: DepositFile | null;
  element: BuildmElement;
  /** Its place among the element's values. */
  index: number;
  value: DescribedValue;
  /** Those that confirmed this very text, or corrected the value to it. */
  decisions: Decision[];
}

/** Every value that a person could judge, the building's first. An unread file has no digest to tie a decision to. */
export function valuesUnderReview(deposit: Deposit): ValueUnderReview[] {
  const standing = standingDecisions(deposit);
  const found: ValueUnderReview[] = [];
  for (const file of [null, ...deposit.files.filter(({ inspection }) => inspection)]) {
    const made = standing.get(file?.id ?? null) ?? [];
    for (const element of buildmElements[file ? "object" : "asset"]) {
      if (element.measured) continue;
      (file?.description ?? deposit.asset)[element.name]?.forEach((value, index) => {
        const decisions = made.filter(
          (decision) => "element" in decision && decision.element === element.key && decision.value === value.text,
        );
        found.push({ key: `${file?.id} ${element.name} ${index}`, file, element, index, value, decisions });
      });
    }
  }
  return found;
}

export interface SubjectUnderReview {
  key: string;
  /** Null for the building's description. */
  file: DepositFile | null;
  /** `lapsed`: it was signed off, and has changed since. */
  state: "signed" | "lapsed" | "open";
  /** Its sign-off and comments. */
  decisions: Decision[];
}

export function subjectsUnderReview(deposit: Deposit): SubjectUnderReview[] {
  const standing = standingDecisions(deposit);
  const everSigned = new Set(deposit.decisions.filter(({ kind }) => kind === "sign-off").map(({ fileId }) => fileId));
  return [null, ...deposit.files].map((file) => {
    const id = file?.id ?? null;
    const decisions = (standing.get(id) ?? []).filter(
      (decision) => decision.kind === "sign-off" || (decision.kind === "comment" && decision.finding === null),
    );
    const signed = decisions.some(({ kind }) => kind === "sign-off");
    return {
      key: id ?? "building",
      file,
      state: signed ? "signed" : everSigned.has(id) ? "lapsed" : "open",
      decisions,
    };
  });
}
