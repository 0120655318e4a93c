import { existsSync } from "node:fs";
import { stat } from "node:fs/promises";
import path from "node:path";
import type { Job } from "../../../shared/io";
import { archiveExtensions } from "../../../shared/sip";
import { isDepositPath } from "../deposit";
import { fileFailure } from "../io";

/** Only sure signs of a package count here. A project folder may well have a folder called "objects". */
const packageMarks = ["bagit.txt", "METS.xml", "content/ie1.xml", "content/mets.xml", "metadata/checksum.sha256"];

/** What the window should do with a path that it is handed. */
export async function classify(given: string, job: Job): Promise<"deposit" | "package" | "folder" | "file"> {
  const stats = await stat(given).catch((error) => Promise.reject(fileFailure(error, "read", given)));
  if (stats.isDirectory())
    return packageMarks.some((mark) => existsSync(path.join(given, mark))) ? "package" : "folder";
  if (isDepositPath(given)) return "deposit";
  if (!archiveExtensions.includes(path.extname(given).slice(1).toLowerCase())) return "file";
  const { withPackage } = await import("../sip/with-package");
  const marked = withPackage(given, job, async ({ files }) => packageMarks.some((mark) => files.sizes.has(mark)));
  return (await marked.catch(() => false)) ? "package" : "file";
}
