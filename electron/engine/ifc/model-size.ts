import { phrase, type Message } from "../../../shared/i18n";
import { evidentEncoding, Failure, type Job } from "../../../shared/io";
import { surveyLimits } from "../../../shared/limits";
import type { SourceFile } from "../io";

export function tooLargeToDraw(message: Message): Failure {
  return new Failure("limit", message, "It can still be checked and packed. To see it, export it in parts.");
}

export function requireDrawableSize(path: string, textBytes: number): void {
  const { modelBytes } = surveyLimits;
  if (textBytes <= modelBytes) return;
  const values = { path, bytes: textBytes, limit: modelBytes };
  throw tooLargeToDraw(phrase("{path} cannot be drawn: it has {bytes} bytes, and the limit is {limit}.", values));
}

/** The length of a model's text, as far as it shows without unpacking or decoding. 0 if a ZIP does not tell. */
export async function evidentTextBytes(file: SourceFile, job: Job): Promise<number> {
  const head = await file.read(0, 4);
  if (String.fromCharCode(head[0], head[1]) !== "PK")
    return evidentEncoding(head)?.startsWith("utf-16") ? Math.floor(file.size / 2) : file.size;
  const { zipFiles } = await import("../containers/zip-files");
  // Opening the model says what is wrong with a ZIP.
  const zip = await zipFiles(file, job).catch(() => null);
  const [, bytes = 0] = [...(zip?.sizes ?? [])].find(([name]) => /\.ifc$/i.test(name)) ?? [];
  return bytes;
}
