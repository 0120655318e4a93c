import { randomUUID } from "node:crypto";
import { writeE57, type E57Draft } from "../../../shared/e57";
import { createFile, fileFailure, movePath, removePath } from "../io";

/** The file gets its name only once it is whole. To cancel, throw from the draft's batches. */
export async function writeE57File(path: string, draft: E57Draft): Promise<void> {
  const unfinished = `${path}.${randomUUID()}.datestone-draft`;
  try {
    const handle = await createFile(unfinished);
    const write = async (bytes: Uint8Array, offset: number): Promise<void> => {
      for (let done = 0; done < bytes.length;) {
        done += (await handle.write(bytes, done, bytes.length - done, offset + done)).bytesWritten;
      }
    };
    await writeE57({ write }, draft).finally(() => handle.close());
    await movePath(unfinished, path);
  } catch (error) {
    await removePath(unfinished).catch(() => undefined);
    throw fileFailure(error, "write", path);
  }
}
