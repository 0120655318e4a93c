import { needlessFiles, needlessKinds, type Deposit, type DepositFile, type NeedlessKind } from "../deposit";
import { english, plural, type Message } from "../i18n";
import { folderFindings } from "../inspection";
import type { DepositFinding } from "./deposit-findings";
import { fileNames } from "./groups";

const wordings: Record<NeedlessKind | "sole", (count: number, values: { files: Message }) => Message> = {
  duplicate: (count, values) =>
    plural(
      count,
      "{count} file is an exact copy of another: {files}",
      "{count} files are exact copies of others: {files}",
      values,
    ),
  "lock-file": (count, values) => plural(count, "{count} lock file: {files}", "{count} lock files: {files}", values),
  backup: (count, values) => plural(count, "{count} backup: {files}", "{count} backups: {files}", values),
  sole: (count, values) =>
    plural(
      count,
      "{count} backup without a sound original: {files}",
      "{count} backups without a sound original: {files}",
      values,
    ),
};

/** The three kinds share a code, so that they stand together and leave together. */
export function needlessFindings(deposit: Deposit): DepositFinding[] {
  const { needless, soleBackups } = needlessFiles(deposit);
  const ofKind = (kind: NeedlessKind): DepositFile[] =>
    needless.filter(({ reason }) => reason === kind).map(({ file }) => file);
  return [
    ...needlessKinds.flatMap((kind) => findingOn(ofKind(kind), "needless-files", kind)),
    ...findingOn(soleBackups, "sole-backup", "sole"),
  ];
}

function findingOn(
  files: DepositFile[],
  code: keyof typeof folderFindings,
  group: keyof typeof wordings,
): DepositFinding[] {
  if (files.length === 0) return [];
  const { severity, layer, advice } = folderFindings[code];
  const wording = wordings[group](files.length, { files: fileNames(files.map(({ path }) => path)) });
  const finding = {
    code,
    group,
    severity,
    layer,
    advice,
    wording,
    message: english(wording),
    count: files.length,
    where: [],
  };
  return [{ finding, fileIds: files.map(({ id }) => id) }];
}
