// The registry of readers. A family without a reader of its kind does not compile.
import type { PointSource } from "../../../shared/cloud";
import type { families, ReadableFamily } from "../../../shared/formats";
import { phrase, type Message } from "../../../shared/i18n";
import { identify } from "../../../shared/identify";
import { Failure, type Job } from "../../../shared/io";
import type { ModelGeometry } from "../../../shared/model";
import { e57Reader } from "../e57";
import { ifcReader } from "../ifc";
import { withSourceFile, type CloudReader, type ModelElements, type ModelReader, type SourceFile } from "../io";

type ReaderOfKind = { cloud: CloudReader; model: ModelReader };

export const readers: { [Family in ReadableFamily]: ReaderOfKind[(typeof families)[Family]["kind"]] } = {
  e57: e57Reader,
  ifc: ifcReader,
  ifcxml: ifcReader,
  ifczip: ifcReader,
};

async function readerFor(file: SourceFile): Promise<CloudReader | ModelReader | null> {
  const { family } = (await identify(file, file.path)).format;
  return family === "other" ? null : readers[family];
}

function notOfThatKind(message: Message): Failure {
  return new Failure("unsupported", message, "Inspect it to see what it is.");
}

/** The points of a cloud in any format. The file must stay open while they are read. */
export async function openPoints(file: SourceFile, job: Job): Promise<PointSource> {
  const reader = await readerFor(file);
  if (reader && "openPoints" in reader) return reader.openPoints(file, job);
  throw notOfThatKind(phrase("{path} is no point cloud that Datestone can read.", { path: file.path }));
}

async function modelReaderFor(path: string): Promise<ModelReader> {
  const reader = await withSourceFile(path, readerFor);
  if (reader && "readShapes" in reader) return reader;
  throw notOfThatKind(phrase("{path} is no model that Datestone can read.", { path }));
}

export async function readShapes(path: string, job: Job): Promise<ModelGeometry> {
  return (await modelReaderFor(path)).readShapes(path, job);
}

export async function openElements(path: string, job: Job): Promise<ModelElements> {
  return (await modelReaderFor(path)).openElements(path, job);
}

/** Whether any format knows a class of that schema as a thing in a building. */
export async function isProductClass(name: string, schema: string | null): Promise<boolean> {
  for (const reader of new Set(Object.values(readers))) {
    if ("isProductClass" in reader && (await reader.isProductClass?.(name, schema))) return true;
  }
  return false;
}
