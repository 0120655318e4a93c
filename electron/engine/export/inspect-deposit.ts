import type { InspectedFile } from "../../../shared/contract";
import { inspectOptionsFor, needsReading, withInspections, type Deposit } from "../../../shared/deposit";
import { cloudOf } from "../../../shared/formats";
import { series } from "../../../shared/i18n";
import { Failure, type FailureData, type Job } from "../../../shared/io";
import { inspectFiles } from "../inspection";
import { SourcesChanged } from "../sip";

/** Inspects the files that need it, with nobody watching. Those that cannot be read are refused together. */
export async function withAllInspected(deposit: Deposit, job: Job): Promise<Deposit> {
  const { quality = false, ids = [] } = inspectOptionsFor(deposit.policy);
  const unread = deposit.files.filter(needsReading);
  // A file that is read again loses none of its figures.
  const files = unread.map((file) => ({ ...file, quality: quality || Boolean(cloudOf(file.inspection)?.quality) }));
  const results = new Map<string, InspectedFile>();
  const failures: FailureData[] = [];
  await inspectFiles({ files, ids, atOnce: 4 }, job, (update) => {
    if (update.state === "read") results.set(update.id, update.result);
    if (update.state === "failed") failures.push(update.failure);
  });
  if (failures.length > 0) {
    const causes = failures.map(({ wording }) => wording);
    throw new Failure(failures[0].kind, series(causes, "\n"), failures[0].adviceWording);
  }
  // A better reader is no leave to pack other bytes than those that were described and reviewed.
  const changed = unread
    .filter(({ id, inspection }) => inspection && inspection.sha256 !== results.get(id)?.inspection.sha256)
    .map(({ source }) => source);
  if (changed.length > 0) throw new SourcesChanged(changed.sort(), "since it was inspected");
  for (const { id, inspection, modified } of unread) {
    // The same bytes keep the time at which they were first seen, whatever copying has done to it since.
    if (inspection) Object.assign(results.get(id) ?? {}, { modified });
  }
  return withInspections(deposit, results);
}
