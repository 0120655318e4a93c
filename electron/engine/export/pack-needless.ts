// What `pack` says of duplicates, lock files and backups, and its flag that leaves them out.
import { randomUUID } from "node:crypto";
import { leaveOutFiles, needlessFiles, needlessKinds, omissionText, type Deposit } from "../../../shared/deposit";
import { fillFromFiles } from "../../../shared/describe";
import { english } from "../../../shared/i18n";
import { isStub } from "../../../shared/review";

const filesNamed = 20;

/** Each choice is a kind of needless file, `needless` for all three, or `stub`. */
export function withFilesLeftOut(deposit: Deposit, choices: string[]): Deposit {
  if (choices.length === 0) return deposit;
  const kinds = new Set(choices.includes("needless") ? needlessKinds : choices);
  const needless = needlessFiles(deposit).needless.filter(({ reason }) => kinds.has(reason));
  const files = [
    ...needless.map(({ file }) => file),
    ...(choices.includes("stub") ? deposit.files.filter(isStub) : []),
  ];
  return fillFromFiles(leaveOutFiles(deposit, new Set(files.map(({ id }) => id))), randomUUID);
}

export function needlessNotices(deposit: Deposit): string[] {
  const { needless } = needlessFiles(deposit);
  if (needless.length === 0) return [];
  const lines = needless.slice(0, filesNamed).map((entry) => `  ${entry.file.path} (${english(omissionText(entry))})`);
  if (needless.length > lines.length) lines.push(`  and ${needless.length - lines.length} more`);
  const offer =
    "Note: these files are packed, though an archive hardly needs them. --leave-out needless leaves them out.";
  return [[offer, ...lines].join("\n")];
}
