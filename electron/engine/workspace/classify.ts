import { existsSync } from "node:fs";
import { stat } from "node:fs/promises";
import path from "node:path";
import { isDepositPath } from "../deposit/store";
import { fileFailure } from "../io/file-failure";

/** Files by which a folder shows that it is a package of one of the profiles. */
const packageMarks = ["bagit.txt", "METS.xml", "content/ie1.xml", "content/mets.xml", "metadata/checksum.sha256"];

/** What the window should do with a path that it is handed. */
export async function classify(given: string): Promise<"deposit" | "package" | "folder" | "file"> {
  const stats = await stat(given).catch((error) => Promise.reject(fileFailure(error, "read", given)));
  if (!stats.isDirectory()) return isDepositPath(given) ? "deposit" : "file";
  return packageMarks.some((mark) => existsSync(path.join(given, mark))) ? "package" : "folder";
}
