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
import { msg, phrase, plural, type Message } from "../i18n";
import type { Finding } from "../inspection";

/** Something that stands between a deposit and its export. */
export interface Obstacle {
  /** `faults` can be lifted by accepting the file with a reason; the others must be mended. */
  kind: "no-files" | "missing-source" | "unread" | "faults" | "description" | "changes";
  message: Message;
  fileIds: string[];
  /** The buildm element: `asset.ELEMENT` or `object.ELEMENT`, and its label, which the message does not repeat. */
  field?: { key: string; label: string };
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
export function obstacles(deposit: Deposit, missing: ReadonlySet<string> = new Set()): Obstacle[] {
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
  add("faults", faulty.filter(damaged), msg("{file} is damaged"), msg("{count} files are damaged"));
  add(
    "faults",
    faulty.filter((file) => !damaged(file)),
    msg("{file} has faults that must be accepted"),
    msg("{count} files have faults that must be accepted"),
  );

  for (const { message, fileIds, key, label } of descriptionProblems(deposit)) {
    found.push({ kind: "description", message, fileIds, field: { key, label } });
  }

  const changes = unexplainedChanges(deposit);
  if (changes.length > 0) {
    const message = plural(changes.length, "Say why {count} file has changed", "Say why {count} files have changed");
    found.push({ kind: "changes", message, fileIds: [] });
  }
  return found;
}
