import { existsSync } from "node:fs";
import path from "node:path";
import { phrase, series, type Message } from "../../../../shared/i18n";
import { Failure, throwIfCancelled, type Job } from "../../../../shared/io";
import {
  containerNamedBy,
  estimatedBytes,
  isError,
  verifyFiles,
  type Fixity,
  type PackagePlan,
  type PackageVerdict,
  type WritersKnowledge,
  type WrittenPackage,
} from "../../../../shared/sip";
import { fileFailure, removePath } from "../../io";
import { newDigester } from "../digester";
import { withPackage } from "../with-package";
import { openArchiveSink } from "./archive-sink";
import { fillSink, type CompletePlan } from "./fill-sink";
import { folderSink, sweepSystemFiles } from "./folder-sink";
import { packageNameWarnings, rootName } from "./package-name";
import { adoptFinishedCopies } from "./resume";
import { readBackFailure } from "./sink";
import { differsFromPlan, requireUnchanged, SourcesChanged } from "./sources";
import { requireSpace } from "./space";
import { driveGoneFailure, enterStage, requireUnused, stagePath, type StagingFolder } from "./stage";
import { tarFormat } from "./tar-records";
import { zipFormat } from "./zip-records";

const formats = { zip: zipFormat, tar: tarFormat };

/**
 * Carries out a plan: to a ZIP or a tar if `target` ends so, else to a folder. Nothing stands at that name until all of
 * it was read back and found valid. After any failure, the finished copies of a folder are kept for the next run.
 */
export async function writePackage(
  plan: PackagePlan,
  target: string,
  job: Job,
  complete: CompletePlan = async () => plan,
): Promise<WrittenPackage & { warnings: Message[] }> {
  const out = path.resolve(target);
  const container = containerNamedBy(out);
  await requireUnused(out);
  await requireUnchanged(plan.copies, job);
  const stage = await enterStage(out).catch((error) => Promise.reject(fileFailure(error, "write", out)));
  let written: Map<string, Fixity> | undefined;
  let result: WrittenPackage;
  let swept: string[] = [];
  try {
    if (container !== "folder") await removePath(stage.draft);
    written = await adoptFinishedCopies(stage.draft, plan, job);
    const resumedFiles = written.size;
    const present = [...written.values()].reduce((sum, { bytes }) => sum + bytes, 0);
    await requireSpace(out, estimatedBytes(plan.copies) - present);
    const top = plan.withoutTopFolder ? null : rootName(out);
    const sink =
      container === "folder" ? folderSink(stage.draft) : await openArchiveSink(stage.draft, formats[container], top);
    const digests = await fillSink(sink, plan, complete, written, job).finally(() => sink.close());
    if (container === "folder") swept = await sweepSystemFiles(stage.draft, new Set(written.keys()));
    const verdict = await readBack(plan, stage.draft, { written, digests }, job);
    throwIfCancelled(job);
    result = { path: out, container, ...verdict, resumedFiles };
  } catch (error) {
    const hasCopies = !written || plan.copies.some((copy) => written?.has(copy.path));
    throw await giveUp(error, stage, out, container === "folder" && hasCopies);
  }
  await stage.publish(job);
  return { ...result, warnings: [...packageNameWarnings(out, !plan.withoutTopFolder), ...sweepWarnings(swept)] };
}

function sweepWarnings([example]: string[]): Message[] {
  if (example === undefined) return [];
  const warning = phrase(
    "The system put files of its own into the package, such as {example}. They were removed, but can come back on this drive and make the package invalid. A ZIP is safe from that.",
    { example },
  );
  return [warning];
}

/** Leaves the stage, and returns what to throw. */
async function giveUp(error: unknown, stage: StagingFolder, out: string, keepDraft: boolean): Promise<unknown> {
  const vanished = !existsSync(stagePath(out));
  await stage.leave({ keepDraft });
  if (vanished) return driveGoneFailure(out);
  const failure = fileFailure(error, "write", out);
  if (!keepDraft || !(failure instanceof Failure) || failure instanceof SourcesChanged) return failure;
  const kept = phrase("An export to the same name goes on from the files in {folder}; otherwise delete that folder.", {
    folder: stagePath(out),
  });
  return new Failure(failure.kind, failure.wording, failure.advice ? series([failure.adviceWording, kept], " ") : kept);
}

/** The same check that `verify` makes, and besides it every file against what was meant to be written. */
async function readBack(plan: PackagePlan, draft: string, writer: WritersKnowledge, job: Job): Promise<PackageVerdict> {
  const verdict = await withPackage(draft, job, ({ files }) => verifyFiles(files, newDigester, job, writer));
  if (verdict.valid) return verdict;
  const errors = verdict.findings.filter(isError);
  const faulty = new Set(errors.map((finding) => finding.path));
  const changed: string[] = [];
  for (const copy of plan.copies) {
    if (faulty.has(copy.path) && (await differsFromPlan(copy, job))) changed.push(copy.source);
  }
  if (changed.length > 0) throw new SourcesChanged(changed, "since it was inspected");
  throw readBackFailure(errors.map(({ wording }) => wording));
}
