import type { Characterisation, Inspection } from "../../../shared/formats";
import { phrase, type Message } from "../../../shared/i18n";
import { identify, isStubFinding, type FormatFamily } from "../../../shared/identify";
import { FindingLog, gravestFirst, inspectionFindings, type InspectOptions } from "../../../shared/inspection";
import { Failure, toFailureData, type Job } from "../../../shared/io";
import { readers } from "../formats";
import { sha256Of, withSourceFile, type SourceFile } from "../io";

type Identified = Awaited<ReturnType<typeof identify>>;
type Characterise = (file: SourceFile, identified: Identified) => Promise<Characterisation>;

/**
 * Identifies a file and runs its format's reader. Whatever is wrong inside the file comes back as findings; it throws
 * only if the file cannot be read at all, or the job is cancelled.
 */
export function inspectFile(path: string, options: InspectOptions, job: Job): Promise<Inspection> {
  return inspectWith(path, async (file, identified) => {
    try {
      const { family } = identified.format;
      return await (family === "other" ? readOther(file, identified, job) : runReader(file, family, options, job));
    } catch (error) {
      const { kind, wording } = toFailureData(error);
      if (kind === "cancelled" || kind === "unreadable") throw error;
      return withoutReader(file, job, "reader-failed", wording);
    }
  });
}

/** For a file on which the engine has died: it is identified and can be packed, but is not read again. */
export function inspectAfterStop(path: string, job: Job): Promise<Inspection> {
  return inspectWith(path, (file) =>
    withoutReader(file, job, "engine-stopped", phrase("The engine's process ended while it read this file.")),
  );
}

let documents: Promise<typeof import("../../../shared/documents/read-document")> | undefined;

async function readOther(file: SourceFile, { format, excerpt }: Identified, job: Job): Promise<Characterisation> {
  const read: Characterisation = { sha256: await sha256Of(file, job), status: "unchecked", findings: [] };
  if (format.basis === "none" || format.mimeType.startsWith("text/")) return read;
  const { readDocument } = await (documents ??= import("../../../shared/documents/read-document"));
  const document = await readDocument(excerpt);
  return document ? { ...read, document } : read;
}

async function runReader(
  file: SourceFile,
  family: Exclude<FormatFamily, "other">,
  options: InspectOptions,
  job: Job,
): Promise<Characterisation> {
  const [read, { technicalFindings }] = await Promise.all([
    readers[family].inspect(file, options, job, family),
    import("../../../shared/formats/technical-record"),
  ]);
  return { ...read, findings: [...read.findings, ...technicalFindings(read)] };
}

async function withoutReader(
  file: SourceFile,
  job: Job,
  code: keyof typeof inspectionFindings,
  wording: Message,
): Promise<Characterisation> {
  const log = new FindingLog(inspectionFindings);
  log.add(code, wording);
  return { sha256: await sha256Of(file, job), status: "unchecked", findings: log.findings };
}

function inspectWith(path: string, characterise: Characterise): Promise<Inspection> {
  return withSourceFile(path, async (file) => {
    const identified = await identify(file, path);
    const { sha256, status: statusRead, findings, ...summary } = await characterise(file, identified);
    if (await file.hasChanged()) {
      throw new Failure(
        "unreadable",
        phrase("{path} changed while it was being read.", { path }),
        "Wait until it has been copied or saved, and try again.",
      );
    }
    const all = gravestFirst([...identified.findings, ...findings]);
    const { format } = identified;
    const status = identified.findings.some(isStubFinding) ? "damaged" : statusRead;
    const reader = (await import("../../../shared/formats/inspection")).currentReader(format.family);
    return { path, bytes: file.size, sha256, format, status, findings: all, ...summary, reader };
  });
}
