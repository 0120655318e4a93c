import { randomUUID } from "node:crypto";
import { mkdir, open, rename, rm } from "node:fs/promises";
import path from "node:path";
import { fileFailure } from "./file-failure";

/** After a crash at any moment, `target` holds either its old content or the new, whole. */
export async function writeFileAtomically(target: string, content: string | Uint8Array): Promise<void> {
  const draft = path.join(path.dirname(target), `.${randomUUID()}.datestone-draft`);
  try {
    await mkdir(path.dirname(target), { recursive: true });
    const handle = await open(draft, "wx");
    try {
      await handle.writeFile(content);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw fileFailure(error, "write", target);
  }
}
