import { existsSync } from "node:fs";
import { stat } from "node:fs/promises";
import path from "node:path";
import { msg } from "../../../../shared/i18n";
import { forEachAtOnce, forEachFile, throwIfCancelled, type Job } from "../../../../shared/io";
import type { Algorithm, Fixity, PackagePlan, PlannedCopy } from "../../../../shared/sip";
import { folderFiles } from "../../containers";
import { flushPath, setModified } from "../../io";
import { newDigester } from "../digester";
import { clearExcept } from "./folder-sink";

/**
 * Finds the copies that an interrupted run finished, and clears away all else. A copy counts only by its digest,
 * so there is no journal that could be wrong.
 */
export async function adoptFinishedCopies(draft: string, plan: PackagePlan, job: Job): Promise<Map<string, Fixity>> {
  if (!existsSync(draft)) return new Map();
  const adopted = await checkCopies(draft, plan.copies, plan.furtherAlgorithms, job);
  await clearExcept(draft, new Set(adopted.keys()));
  // The run may have died between a copy's last byte and these two steps.
  await forEachAtOnce(plan.copies, 8, async ({ path: place, modified }) => {
    if (!adopted.has(place)) return;
    const [copy, time] = [path.join(draft, place), new Date(modified)];
    if (Math.abs((await stat(copy)).mtimeMs - time.getTime()) >= 1) await setModified(copy, time);
    await flushPath(copy);
  });
  return adopted;
}

/** Those of `copies` that stand in `folder` with the right digest. */
export async function checkCopies(
  folder: string,
  copies: Pick<PlannedCopy, "path" | "bytes" | "sha256">[],
  furtherAlgorithms: Algorithm[],
  job: Job,
): Promise<Map<string, Fixity>> {
  const sound = new Map<string, Fixity>();
  const files = await folderFiles(folder, job);
  const candidates = copies.filter(({ path: place, bytes }) => files.sizes.get(place) === bytes);
  const total = candidates.reduce((sum, { bytes }) => sum + bytes, 0);
  let done = 0;
  await forEachFile(candidates, 4, async ({ path: place, bytes, sha256 }) => {
    const digester = newDigester(["sha256", ...furtherAlgorithms]);
    for await (const chunk of files.chunks(place)) {
      throwIfCancelled(job);
      digester.update(chunk);
      done += chunk.length;
      job.report({ stage: msg("Checking what was copied before"), done, total, unit: "bytes", subject: place });
    }
    const digests = digester.finish();
    if (digests.sha256 === sha256) sound.set(place, { bytes, digests: { ...digests, sha256 } });
  });
  return sound;
}
