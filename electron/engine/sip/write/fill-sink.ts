import { msg } from "../../../../shared/i18n";
import { forEachFile, throwIfCancelled, type Job } from "../../../../shared/io";
import type { Algorithm, Digests, DocumentContent, Fixity, PackagePlan, PlannedCopy } from "../../../../shared/sip";
import { newDigester } from "../digester";
import { EarlyReadBack } from "./read-back";
import type { Sink } from "./sink";
import { sourceChunks } from "./sources";

/** Gives the same plan with documents that take time to prepare, such as previews. */
export type CompletePlan = (job: Job) => Promise<PackagePlan>;

/**
 * Writes what is not yet in `written`, and enters it there. The plan is completed meanwhile, because copying leaves
 * the processor idle. Returns the digests of the copies that were read back already.
 */
export async function fillSink(
  sink: Sink,
  plan: PackagePlan,
  complete: CompletePlan,
  written: Map<string, Fixity>,
  job: Job,
): Promise<Map<string, Digests>> {
  const aside = new AbortController();
  const stop = (): void => aside.abort();
  job.signal.addEventListener("abort", stop);
  let isWaiting = false;
  const completing = complete({ signal: aside.signal, report: (progress) => isWaiting && job.report(progress) });
  const settled = completing.catch(() => undefined);
  const readBack = new EarlyReadBack(sink, ["sha256", ...plan.furtherAlgorithms]);
  try {
    const copies = plan.copies.filter(({ path }) => !written.has(path));
    await writeCopies(sink, copies, plan.furtherAlgorithms, job, (copy, fixity) => {
      written.set(copy.path, fixity);
      readBack.add(copy);
    });
    isWaiting = true;
    await writeDocuments(sink, await completing, written, job);
    await sink.finish();
    return await readBack.digests(job);
  } finally {
    stop();
    job.signal.removeEventListener("abort", stop);
    await Promise.all([settled, readBack.end()]);
  }
}

async function writeCopies(
  sink: Sink,
  copies: PlannedCopy[],
  furtherAlgorithms: Algorithm[],
  job: Job,
  onWritten: (copy: PlannedCopy, fixity: Fixity) => void,
): Promise<void> {
  const total = copies.reduce((sum, { bytes }) => sum + bytes, 0);
  let done = 0;
  const write = async (copy: PlannedCopy): Promise<void> => {
    const { path, bytes, sha256, modified } = copy;
    const digester = newDigester(furtherAlgorithms);
    async function* chunks(): AsyncGenerator<Uint8Array> {
      for await (const chunk of sourceChunks(copy, job)) {
        throwIfCancelled(job);
        digester.update(chunk);
        yield chunk;
        done += chunk.length;
        job.report({ stage: msg("Copying the files"), done, total, unit: "bytes", subject: path });
      }
    }
    throwIfCancelled(job);
    await sink.add({ path, bytes, modified: new Date(modified) }, chunks());
    onWritten(copy, { bytes, digests: { ...digester.finish(), sha256 } });
  };
  await sink.prepare(copies.map(({ path }) => path));
  await forEachFile(copies, sink.width, write);
}

async function writeDocuments(sink: Sink, plan: PackagePlan, written: Map<string, Fixity>, job: Job): Promise<void> {
  const fixityOf = (path: string): Fixity => {
    const fixity = written.get(path);
    if (!fixity) throw new Error(`The plan asks for the digest of ${path} before that is written.`);
    return fixity;
  };
  const total = plan.documents.length;
  await sink.prepare(plan.documents.map(({ path }) => path));
  for (const [done, document] of plan.documents.entries()) {
    const { path } = document;
    job.report({ stage: msg("Writing the metadata"), done, total, unit: "items", subject: path });
    const digester = newDigester(["sha256", ...plan.furtherAlgorithms]);
    let bytes = 0;
    function* chunks(): Generator<Uint8Array> {
      for (const chunk of encoded(document.content(fixityOf))) {
        throwIfCancelled(job);
        digester.update(chunk);
        bytes += chunk.length;
        yield chunk;
      }
    }
    await sink.add({ path, bytes: null, modified: new Date() }, chunks());
    written.set(path, { bytes, digests: digester.finish() as Fixity["digests"] });
  }
}

function* encoded(content: DocumentContent): Generator<Uint8Array> {
  if (content instanceof Uint8Array) return yield content;
  let pending = "";
  for (const piece of typeof content === "string" ? [content] : content) {
    pending += piece;
    if (pending.length < 2 ** 16) continue;
    yield Buffer.from(pending);
    pending = "";
  }
  yield Buffer.from(pending);
}
