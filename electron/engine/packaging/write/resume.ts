import { existsSync } from "node:fs";
import { stat, utimes } from "node:fs/promises";
import path from "node:path";
import { msg } from "../../../../shared/i18n/message";
import { throwIfCancelled, type Job } from "../../../../shared/io/job";
import { forEachFile } from "../../../../shared/sip/at-once";
import type { Fixity, PackagePlan } from "../../../../shared/sip/plan";
import { newDigester } from "../digester";
import { folderFiles } from "../read/folder-files";
import { clearExcept, flushPath } from "./folder-sink";

/**
 * Finds the copies that an interrupted run finished, and clears away all else. A copy counts only by its digest,
 * so there is no journal that could be wrong.
 */
export async function adoptFinishedCopies(draft: string, plan: PackagePlan, job: Job): Promise<Map<string, Fixity>> {
  const adopted = new Map<string, Fixity>();
  if (!existsSync(draft)) return adopted;
  const files = await folderFiles(draft, job);
  const candidates = plan.copies.filter(({ path: place, bytes }) => files.sizes.get(place) === bytes);
  const total = candidates.reduce((sum, { bytes }) => sum + bytes, 0);
  let done = 0;
  await forEachFile(candidates, 4, async ({ path: place, bytes, sha256, modified }) => {
    const digester = newDigester(["sha256", ...plan.furtherAlgorithms]);
    for await (const chunk of files.chunks(place)) {
      throwIfCancelled(job);
      digester.update(chunk);
      done += chunk.length;
      job.report({ stage: msg("Checking what was copied before"), done, total, unit: "bytes", subject: place });
    }
    const digests = digester.finish();
    if (digests.sha256 !== sha256) return;
    // The run may have died between the last byte and these two steps.
    const [copy, time] = [path.join(draft, place), new Date(modified)];
    if (Math.abs((await stat(copy)).mtimeMs - time.getTime()) >= 1) await utimes(copy, time, time);
    await flushPath(copy);
    adopted.set(place, { bytes, digests: { ...digests, sha256 } });
  });
  await clearExcept(draft, new Set(adopted.keys()));
  return adopted;
}
