import { randomUUID } from "node:crypto";
import { addFiles, emptyDeposit, withPolicy, type Agent, type Deposit } from "../../../shared/deposit";
import { fillFromFiles, placeQuestion } from "../../../shared/describe";
import { english } from "../../../shared/i18n";
import { Failure, unattendedJob, type Job } from "../../../shared/io";
import { firstOfEachReason, renameReasons, type Rename } from "../../../shared/paths";
import { noPreviewNotice } from "../../../shared/preview";
import { describeOmission, planNames, type ExportedPackage, type ExportOptions } from "../../../shared/sip";
import { gatherFiles } from "../deposit";
import { applyDescriptionOptions, requireMetadataFile, surroundingsFor } from "../describe";
import { requireOutside, requireOutsidePackages, requireUnused, SourcesChanged } from "../sip";
import { crosswalkNotices, withAnswers } from "./answers";
import { exportDeposit } from "./export-deposit";
import { withAllInspected } from "./inspect-deposit";
import {
  personalDetailNotices,
  revisitNotices,
  withChangesExplained,
  withDetailsWithheld,
  withFaultsAccepted,
} from "./pack-decisions";
import { needlessNotices, withFilesLeftOut } from "./pack-needless";
import { doubtNotices, packObstacles } from "./pack-obstacles";

/** What `pack` is asked to do, once its options have been checked. */
export interface PackRequest extends Partial<ExportOptions> {
  /** A folder, or a ZIP or tar if it ends in `.zip` or `.tar`. It must not exist. */
  out: string;
  /** The path of a buildm record or a sheet. */
  metadata?: string;
  /** The code page of that file, such as `windows-1250`, if it is text and not Unicode. */
  encoding?: string;
  /** Each `asset.ELEMENT=TEXT` or `object.ELEMENT=TEXT`. */
  set?: string[];
  /** As `set`, but only where neither a file nor a person has given a value. */
  default?: string[];
  submitter?: Agent;
  /** The path of a policy, or the name of one that Datestone ships. */
  policy?: string;
  /** The reason for packing files that are damaged or break the policy. */
  acceptFaults?: string;
  /** Why files were added, replaced or removed since the version that a deposit amends. */
  changeReason?: string;
  /** Personal details to keep out of the metadata: `all`, `email`, `account`, `path`, or the text of one. */
  withhold?: string[];
  /** What not to pack: `duplicate`, `lock-file`, `backup`, `needless` for those three, or `stub`. */
  leaveOut?: string[];
  /** What crosswalks and profiles ask for, such as `edm.provider`. */
  answers?: Record<string, string>;
  /** Told of omissions and renames before anything is written, and of warnings afterwards. */
  onNotice?(text: string): void;
}

export type PackResult = ({ packed: true } & ExportedPackage) | { packed: false; obstacles: string[] };

/**
 * Packs folders and files, or one `.datestone` deposit, which is left as it is. What the files or their description
 * lack comes back as obstacles, with nothing written. Whatever else goes wrong is thrown as a `Failure`.
 */
export async function pack(inputs: string[], options: PackRequest, job: Job = unattendedJob()): Promise<PackResult> {
  const { out, profile = "bagit", furtherDigests = [], safeNames = false, onNotice = () => undefined } = options;
  const exportOptions = { profile, furtherDigests, safeNames, previews: options.previews };
  await requireUnused(out);
  await requireOutside(out, inputs);
  await requireOutsidePackages(out);

  try {
    let deposit = await completed(await depositOf(inputs, onNotice, job), options, job);
    const surroundings = await surroundingsFor(placeQuestion(deposit.asset));
    if (options.acceptFaults !== undefined)
      deposit = withFaultsAccepted(deposit, surroundings, options.acceptFaults, onNotice);
    const remarks = [
      deposit.omissions.map(describeOmission),
      needlessNotices(deposit),
      revisitNotices(deposit),
      doubtNotices(deposit, surroundings),
    ];
    remarks.flat().forEach((text) => onNotice(text));
    const obstacles = packObstacles(deposit, profile, surroundings);
    if (obstacles.length > 0) return { packed: false, obstacles };
    const notices = [nameNotices(deposit, exportOptions), crosswalkNotices(deposit), personalDetailNotices(deposit)];
    notices.flat().forEach((text) => onNotice(text));
    const exported = await exportDeposit(deposit, exportOptions, out, job);
    for (const warning of exported.warnings) onNotice(`Warning: ${english(warning)}`);
    for (const file of exported.withoutPreview) onNotice(english(noPreviewNotice(file)));
    return { packed: true, ...exported };
  } catch (error) {
    if (error instanceof SourcesChanged) return { packed: false, obstacles: [`${error.message}\n${error.advice}`] };
    throw error;
  }
}

async function depositOf(inputs: string[], onNotice: (text: string) => void, job: Job): Promise<Deposit> {
  const { isDepositPath, loadDeposit } = await import("../deposit/store");
  if (inputs.some(isDepositPath)) {
    if (inputs.length === 1) return (await loadDeposit(inputs[0])).deposit;
    throw new Failure("invalid", "A deposit cannot be packed together with other files.", "Name the deposit alone.");
  }
  const gathered = await gatherFiles(inputs, job);
  const unreadable = gathered.omissions.filter(({ reason }) => reason === "unreadable");
  if (unreadable.length > 0) {
    const message = unreadable.map(({ path }) => `Cannot read ${path}.`).join("\n");
    throw new Failure("unreadable", message, "Check the permissions.");
  }
  const { deposit, renamed } = addFiles(emptyDeposit(randomUUID(), new Date().toISOString()), gathered);
  for (const rename of renamed) onNotice(describeRename({ ...rename, reason: "collision" }));
  return deposit;
}

async function completed(given: Deposit, options: PackRequest, job: Job): Promise<Deposit> {
  const { metadata, encoding, set, policy, submitter, changeReason, withhold = [], answers = {}, onNotice } = options;
  const defaults = options.default;
  let deposit = withAnswers({ ...given, submitter: submitter ?? given.submitter }, answers);
  if (policy !== undefined)
    deposit = withPolicy(deposit, await (await import("../deposit/load-policy")).loadPolicy(policy));
  // A mistyped flag should not come to light only after gigabytes were read.
  await applyDescriptionOptions(deposit, { set, defaults });
  if (metadata !== undefined) await requireMetadataFile(metadata, encoding);

  deposit = fillFromFiles(await withAllInspected(deposit, job), randomUUID);
  const described = await applyDescriptionOptions(deposit, { metadata, encoding, set, defaults });
  described.notes.forEach((text) => onNotice?.(text));
  deposit = withDetailsWithheld(withFilesLeftOut(described.deposit, options.leaveOut ?? []), withhold);
  return changeReason === undefined ? deposit : withChangesExplained(deposit, changeReason);
}

function nameNotices({ files }: Deposit, options: ExportOptions): string[] {
  const { renames, risky } = planNames(files, options);
  const notices = renames.map(describeRename);
  if (risky.length === 0) return notices;
  const examples = risky.slice(0, 10).map(({ from, to }) => `  ${JSON.stringify(from)} to "${to}"`);
  if (risky.length > examples.length) examples.push(`  and ${risky.length - examples.length} more`);
  const reasons = firstOfEachReason(risky).map(({ reason }) => renameReasons[reason]);
  const offer = `Warning: ${reasons.join(" ")} --safe-names would rename, and record that it did:`;
  return [...notices, [offer, ...examples].join("\n")];
}

function describeRename({ from, to, reason }: Rename): string {
  return `Renaming ${JSON.stringify(from)} to "${to}". ${renameReasons[reason]}`;
}
