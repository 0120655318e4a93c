import { phrase, type Message } from "../../../shared/i18n/message";
import { FindingLog, gravestFirst } from "../../../shared/inspection/finding";
import { identify } from "../../../shared/identify/identify";
import { inspectionFindings } from "../../../shared/inspection/findings";
import type { Characterisation, FormatFamily, InspectOptions, Inspection } from "../../../shared/inspection/inspection";
import { currentReader } from "../../../shared/inspection/revisions";
import { Failure, toFailureData } from "../../../shared/io/failure";
import type { Job } from "../../../shared/io/job";
import { sha256Of } from "../io/digest";
import { withSourceFile, type SourceFile } from "../io/source-file";

type Characterise = (file: SourceFile, family: FormatFamily) => Promise<Characterisation>;

/**
 * Identifies a file and runs its format's reader. Whatever is wrong inside the file comes back as findings; it throws
 * only if the file cannot be read at all, or the job is cancelled.
 */
export function inspectFile(path: string, options: InspectOptions, job: Job): Promise<Inspection> {
  return inspectWith(path, async (file, family) => {
    try {
      return await runReader(file, family, options, job);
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

async function runReader(
  file: SourceFile,
  family: FormatFamily,
  options: InspectOptions,
  job: Job,
): Promise<Characterisation> {
  if (family === "other") return { sha256: await sha256Of(file, job), status: "unchecked", findings: [] };
  const [read, { technicalFindings }] = await Promise.all([
    family === "e57"
      ? import("../e57/inspect-e57").then(({ inspectE57 }) => inspectE57(file, options, job))
      : import("../ifc/inspect-ifc").then(({ inspectIfc }) => inspectIfc(file, family, options, job)),
    import("../../../shared/metadata/technical"),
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
    const { sha256, status, findings, ...summary } = await characterise(file, identified.format.family);
    if (await file.hasChanged()) {
      throw new Failure(
        "unreadable",
        phrase("{path} changed while it was being read.", { path }),
        "Wait until it has been copied or saved, and try again.",
      );
    }
    const all = gravestFirst([...identified.findings, ...findings]);
    const { format } = identified;
    const reader = currentReader(format.family);
    return { path, bytes: file.size, sha256, format, status, findings: all, ...summary, reader };
  });
}
