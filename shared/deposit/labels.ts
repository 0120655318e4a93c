import { msg, phrase, wordingOf, type Message, type Translator } from "../i18n";
import { isAcceptance } from "./decisions";
import type { Decision, FileChange, Omission } from "./deposit";

const omissionLabels: Record<Omission["reason"], string> = {
  "empty-folder": msg("an empty folder"),
  link: msg("a link, which is not followed"),
  "system-file": msg("a system file"),
  "special-file": msg("not an ordinary file"),
  unreadable: msg("cannot be read"),
  duplicate: msg("a duplicate"),
  "lock-file": msg("a lock file"),
  backup: msg("a backup"),
  stub: msg("only a stub, without its content"),
  damaged: msg("a damaged file"),
  chosen: msg("by choice"),
};

/** Why something was left out. */
export function omissionText({ reason, duplicateOf }: Pick<Omission, "reason" | "duplicateOf">): Message {
  return duplicateOf ? phrase("a duplicate of {file}", { file: duplicateOf }) : { text: omissionLabels[reason] };
}

export const decisionLabels: Record<Decision["kind"], string> = {
  "accept-file": msg("Accepted with its faults"),
  "accept-finding": msg("Finding accepted"),
  comment: msg("Comment"),
  "confirm-value": msg("Value confirmed"),
  "correct-value": msg("Value corrected"),
  "sign-off": msg("Signed off"),
};

export const changeLabels: Record<FileChange["kind"], string> = {
  added: msg("Added"),
  replaced: msg("Replaced"),
  removed: msg("Removed"),
};

/** The findings or value that a decision is about. */
export function decisionSubject(decision: Decision, { tm }: Translator): string {
  if (isAcceptance(decision)) return decision.findings.map((shown) => tm(wordingOf(shown))).join(" ");
  if (decision.kind === "correct-value") return `${decision.element}: ${decision.previous} → ${decision.value}`;
  if (decision.kind === "confirm-value") return `${decision.element}: ${decision.value}`;
  return ("finding" in decision && decision.finding) || "";
}
