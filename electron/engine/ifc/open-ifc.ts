import { phrase, wordingOf } from "../../../shared/i18n";
import { newIfcLog, readStep, type IfcModel } from "../../../shared/ifc";
import { Failure, latin1, type ByteSource, type Job } from "../../../shared/io";
import { openSourceFile, syncSourceOf } from "../io";
import { openModelBytes, type OpenModelBytes } from "./model-bytes";

/** The model reads the file on demand, so it must not be used after `close`. */
export interface OpenIfc {
  model: IfcModel;
  /** The STEP text, unpacked if the file is an ifcZIP. */
  step: ByteSource;
  /** The file is cut off. */
  partial: boolean;
  close(): Promise<void>;
}

/** Indexes an IFC or ifcZIP file without validating it. */
export async function openIfc(path: string, job: Job): Promise<OpenIfc> {
  const file = await openSourceFile(path);
  const log = newIfcLog();
  let bytes: OpenModelBytes | null = null;
  const close = async (): Promise<void> => void (await Promise.all([bytes?.close(), file.close()]));
  try {
    const isZip = latin1(await file.read(0, 2)) === "PK";
    bytes = await openModelBytes(file, syncSourceOf(file), isZip, log, job);
    if (bytes?.encoding === "xml") {
      const message = phrase("{path} is ifcXML, of which only the header and the counts can be read.", { path });
      throw new Failure("unsupported", message, "Export the model as a plain IFC file.");
    }
    const reading = bytes && (await readStep(bytes.source, log, job, { indexOnly: true }));
    if (bytes && reading) return { model: reading.model, step: bytes.source, partial: reading.partial, close };
    const [finding] = log.findings;
    const message = phrase("Cannot read the model in {path}. {cause}", { path, cause: wordingOf(finding) });
    throw new Failure("damaged", message, finding.advice);
  } catch (error) {
    await close();
    throw error;
  }
}
