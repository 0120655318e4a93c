import {
  acceptanceOf,
  applyPolicy,
  blocksExport,
  needsReading,
  standingDecisions,
  unexplainedChanges,
  type Decision,
  type Deposit,
  type DepositFile,
  type Policy,
} from "../deposit";
import { descriptionProblems } from "../describe";
import { msg, phrase, plural, wordingOf, type Message } from "../i18n";
import type { Finding } from "../inspection";
import { bareSurroundings, depositFindings } from "./deposit-findings";
import type { FindingUnderReview } from "./finding-under-review";
import type { Field } from "./fields";
import { isStub } from "./wholeness";

/** Something that stands between a deposit and its export. */
export interface Obstacle {
  /** A person may accept a file's `faults`, and a `finding` of the whole deposit. The others must be mended. */
  kind: "no-files" | "missing-source" | "unread" | "faults" | "finding" | "description" | "changes" | "submitter";
  message: Message;
  fileIds: string[];
  /** The message does not repeat its label. */
  field?: Field;
  /** The field has no value, rather than a wrong one. */
  isMissing?: boolean;
}

/** The findings of a file that someone must accept before export, and has not. */
export function unacceptedFaults(
  { inspection }: DepositFile,
  policy: Policy | null,
  decisions: Decision[] = [],
): Finding[] {
  if (!inspection) return [];
  const { findings, status } = applyPolicy(inspection, policy);
  return findings.filter(
    (finding) => mustBeAccepted(finding, status === "damaged", policy) && !acceptanceOf(finding, decisions),
  );
}

export function mustBeAccepted(finding: Finding, damaged: boolean, policy: Policy | null): boolean {
  return damaged ? finding.severity === "error" : blocksExport(finding, policy);
}

/** Export is open if this is empty. `missing` holds the ids of files whose source is known to be gone. */
export function obstacles(
  deposit: Deposit,
  missing: ReadonlySet<string> = new Set(),
  ofDeposit: FindingUnderReview[] = depositFindings(deposit, bareSurroundings()),
): Obstacle[] {
  const { files, policy } = deposit;
  const found: Obstacle[] = [];
  const add = (kind: Obstacle["kind"], hit: DepositFile[], one: string, many: string): void => {
    if (hit.length === 0) return;
    const message = { text: hit.length === 1 ? one : many, values: { count: hit.length, file: hit[0].path } };
    found.push({ kind, message, fileIds: hit.map(({ id }) => id) });
  };
  if (files.length === 0) found.push({ kind: "no-files", message: phrase("There are no files yet"), fileIds: [] });
  add(
    "missing-source",
    files.filter(({ id }) => missing.has(id)),
    msg("{file} cannot be found"),
    msg("{count} files cannot be found"),
  );
  add(
    "unread",
    files.filter((file) => needsReading(file) && !missing.has(file.id)),
    msg("{file} has not been read yet"),
    msg("{count} files have not been read yet"),
  );

  const decisions = standingDecisions(deposit);
  const faulty = files.filter((file) => unacceptedFaults(file, policy, decisions.get(file.id)).length > 0);
  const damaged = (file: DepositFile): boolean => file.inspection?.status === "damaged";
  add("faults", faulty.filter(isStub), msg("{file} is only a stub"), msg("{count} files are only stubs"));
  add(
    "faults",
    faulty.filter((file) => damaged(file) && !isStub(file)),
    msg("{file} is damaged"),
    msg("{count} files are damaged"),
  );
  add(
    "faults",
    faulty.filter((file) => !damaged(file)),
    msg("{file} has faults that must be accepted"),
    msg("{count} files have faults that must be accepted"),
  );

  for (const { kind, message, fileIds, key, label } of descriptionProblems(deposit)) {
    found.push({ kind: "description", message, fileIds, field: { key, label }, isMissing: kind === "missing" });
  }
  for (const { state, finding, fileIds, field } of ofDeposit) {
    if (state === "blocking") found.push({ kind: "finding", message: wordingOf(finding), fileIds, field });
  }

  const changes = unexplainedChanges(deposit);
  if (changes.length > 0) {
    const message = plural(changes.length, "Say why {count} file has changed", "Say why {count} files have changed");
    found.push({ kind: "changes", message, fileIds: [] });
  }
  return found;
}
