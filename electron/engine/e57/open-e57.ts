import path from "node:path";
import { E57Reader } from "../../../shared/e57/reader";
import type { Job } from "../../../shared/io/job";
import type { SourceFile } from "../io/source-file";
import { directSource } from "../io/direct-source";

/** Opens a scan file for display. The file must stay open while the reader is used; a cancelled job ends any read. */
export function openE57(file: SourceFile, job: Job): Promise<E57Reader> {
  return E57Reader.open(directSource(file, job), path.basename(file.path));
}
