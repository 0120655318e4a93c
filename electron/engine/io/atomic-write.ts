import { randomUUID } from "node:crypto";
import { readFile } from "node:fs/promises";
import path from "node:path";
import { fileFailure } from "./file-failure";
import { createFile, makeFolders, movePath, removePath, type Patience } from "./file-system";

/** After a crash at any moment, `target` holds either its old content or the new, whole. */
export async function writeFileAtomically(
  target: string,
  content: string | Uint8Array,
  patience?: Patience,
): Promise<void> {
  const draft = path.join(path.dirname(target), `.${randomUUID()}.datestone-draft`);
  try {
    await makeFolders(path.dirname(target));
    const handle = await createFile(draft);
    try {
      await handle.writeFile(content);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await movePath(draft, target, patience);
  } catch (error) {
    await removePath(draft).catch(() => undefined);
    throw fileFailure(error, "write", target);
  }
}

/**
 * For a file to which every writer gives the same bytes, such as one that is named by its digest. If it has them it is
 * left alone, since Windows does not let a file be replaced while it is read. A damaged one is replaced.
 */
export async function writeUnlessPresent(target: string, content: string | Uint8Array): Promise<void> {
  const isPresent = async (): Promise<boolean> =>
    (await readFile(target).catch(() => null))?.equals(Buffer.from(content)) ?? false;
  if (await isPresent()) return;
  const overtaken = new Error("Another writer was first.");
  const beforeRetry = async (): Promise<void> => {
    if (await isPresent()) throw overtaken;
  };
  try {
    await writeFileAtomically(target, content, { beforeRetry });
  } catch (error) {
    if (error !== overtaken) throw error;
  }
}
