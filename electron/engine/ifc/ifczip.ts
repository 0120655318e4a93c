import { msg, phrase, wordingOf } from "../../../shared/i18n";
import type { IfcLog, IfcSummary } from "../../../shared/ifc";
import { excerpt, Failure, throwIfCancelled, type Job } from "../../../shared/io";
import { ifcLimits } from "../../../shared/limits";
import { zipFiles } from "../containers";
import { spool, type SourceFile, type Spool } from "../io";

const codes = { damaged: "ifczip-damaged", unsupported: "ifczip-unreadable", limit: "ifczip-limit" } as const;

/** Unpacks the model of an ifcZIP, or as much of it as is intact. Null, with a finding, if there is none to read. */
export async function unpackModel(
  file: SourceFile,
  log: IfcLog,
  job: Job,
): Promise<{ source: Spool; container: NonNullable<IfcSummary["container"]> } | null> {
  const report = (error: unknown): null => {
    if (!(error instanceof Failure && error.kind in codes)) throw error;
    log.add(codes[error.kind as keyof typeof codes], error.wording);
    return null;
  };
  const zip = await zipFiles(file, job).catch(report);
  if (!zip) return null;
  // The Finder adds a resource fork of the same extension for each file.
  const names = [...zip.sizes.keys()].filter((name) => !/(^|\/)(__MACOSX\/|\._|\.DS_Store$)/.test(name));
  const models = names.filter((name) => /\.ifc(xml)?$/i.test(name));
  const isLoneCandidate = names.length === 1 && /\.(xml|stp|step|p21)$|^[^.]*$/i.test(names[0]);
  const entry = models[0] ?? (isLoneCandidate ? names[0] : undefined);
  if (entry === undefined) {
    const [fault] = zip.faults;
    log.add("ifczip-no-model", fault ? wordingOf(fault) : phrase("No entry of the ZIP ends in .ifc or .ifcxml."));
    return null;
  }
  if (models.length > 1) {
    const values = { models: models.length, entry: excerpt(entry, 200) };
    log.add(
      "ifczip-several-models",
      phrase("An ifcZIP holds one model, and this has {models}. Only {entry} was inspected.", values),
    );
  }

  // The reader stops at the declared size, so an entry cannot get past the limit by lying.
  const bytes = zip.sizes.get(entry) ?? 0;
  const { zipExpandedBytes, zipRatio, zipRatioFreeBytes } = ifcLimits;
  const allowed = Math.min(zipExpandedBytes, Math.max(zipRatioFreeBytes, zipRatio * file.size));
  if (bytes > allowed) {
    const message = phrase("{entry} would expand to {bytes} bytes. The limit for a ZIP of this size is {allowed}.", {
      entry: excerpt(entry, 200),
      bytes,
      allowed,
    });
    return report(new Failure("limit", message));
  }
  async function* intactChunks(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    let done = 0;
    try {
      for await (const chunk of chunks) {
        throwIfCancelled(job);
        done += chunk.length;
        job.report({ stage: msg("Unpacking the model"), done, total: bytes, unit: "bytes" });
        yield chunk;
      }
    } catch (error) {
      report(error);
    }
  }
  return {
    source: await spool(intactChunks(zip.chunks(entry))),
    container: { entry, bytes, otherEntries: names.length - 1 },
  };
}
