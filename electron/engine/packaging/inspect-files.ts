import type { Deposit, DepositFile } from "../../../shared/deposit/deposit";
import { inspectOptionsFor } from "../../../shared/deposit/policy";
import { msg } from "../../../shared/i18n/message";
import { Failure } from "../../../shared/io/failure";
import { throwIfCancelled, type Job } from "../../../shared/io/job";
import { forEachFile } from "../../../shared/sip/at-once";
import { dated } from "../inspect/dated";
import { inspectFile } from "../inspect/inspect-file";

/** Inspects the files that have not been, as one stretch of progress. Those that cannot be read are refused together. */
export async function withAllInspected(deposit: Deposit, job: Job): Promise<Deposit> {
  const options = inspectOptionsFor(deposit.policy);
  const unread = deposit.files.filter(({ inspection }) => !inspection);
  const total = unread.reduce((sum, { bytes }) => sum + bytes, 0);
  const read = new Map<DepositFile, DepositFile>();
  const unreadable: Failure[] = [];
  let done = 0;

  await forEachFile(unread, 4, async (file) => {
    throwIfCancelled(job);
    let counted = 0;
    const reach = (bytes: number): void => {
      done += Math.max(0, bytes - counted);
      counted = Math.max(counted, bytes);
      job.report({ stage: msg("Inspecting the files"), done, total, unit: "bytes", subject: file.path });
    };
    const report: Job["report"] = (part) =>
      reach(part.total > 0 ? Math.floor((file.bytes * part.done) / part.total) : 0);
    try {
      const { inspection, modified } = await dated(file.source, () =>
        inspectFile(file.source, options, { signal: job.signal, report }),
      );
      read.set(file, { ...file, bytes: inspection.bytes, modified, inspection, inspected: new Date().toISOString() });
    } catch (error) {
      if (!(error instanceof Failure) || error.kind !== "unreadable") throw error;
      unreadable.push(error);
    }
    reach(file.bytes);
  });
  if (unreadable.length > 0) {
    throw new Failure("unreadable", unreadable.map(({ message }) => message).join("\n"), unreadable[0].advice);
  }
  return { ...deposit, files: deposit.files.map((file) => read.get(file) ?? file) };
}
