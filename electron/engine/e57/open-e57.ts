import path from "node:path";
import { E57Reader } from "../../../shared/e57";
import type { Job } from "../../../shared/io";
import { directSource, type SourceFile } from "../io";

/** Opens a scan file for display. The file must stay open while the reader is used; a cancelled job ends any read. */
export function openE57(file: SourceFile, job: Job): Promise<E57Reader> {
  return E57Reader.open(directSource(file, job), path.basename(file.path));
}
