import { mkdir, open, readdir, rm, stat } from "node:fs/promises";
import path from "node:path";
import { forEachAtOnce } from "../../../../shared/io";
import { foldersAbove } from "../../../../shared/paths";
import { errorCode } from "../../io";
import { Appender, type Sink } from "./sink";

const width = 8;

/** Writes into `root`, whose parent must exist: a drive that has vanished must not be replaced by new folders. */
export function folderSink(root: string): Sink {
  const folders = new Set<string>();
  return {
    width,
    async prepare(paths) {
      for (const folder of ["", ...foldersAbove(paths)].map((place) => path.join(root, place))) {
        await mkdir(folder).catch((error) => (errorCode(error) === "EEXIST" ? undefined : Promise.reject(error)));
        folders.add(folder);
      }
    },
    async add({ path: place, modified }, chunks) {
      const handle = await open(path.join(root, place), "wx");
      try {
        const appender = new Appender(handle);
        for await (const chunk of chunks) await appender.append(chunk);
        await handle.utimes(modified, modified);
        await appender.flush();
      } finally {
        await handle.close();
      }
    },
    async locate(place) {
      const file = path.join(root, place);
      return { file, start: 0, length: (await stat(file)).size };
    },
    finish: () => forEachAtOnce([...folders], width, flushPath),
    close: async () => undefined,
  };
}

/** Makes a file, or a folder's entries, survive a power cut. Windows and some network drives refuse, and need it not. */
export async function flushPath(target: string): Promise<void> {
  const handle = await open(target, "r").catch(() => null);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}

/** Removes all that an earlier run left in `root`, except the files to `keep` and the folders above them. */
export async function clearExcept(root: string, keep: Set<string>): Promise<void> {
  const folders = new Set(foldersAbove(keep));
  const visit = async (folder: string): Promise<void> => {
    for (const name of await readdir(path.join(root, folder))) {
      const place = folder ? `${folder}/${name}` : name;
      if (folders.has(place)) await visit(place);
      else if (!keep.has(place)) await rm(path.join(root, place), { recursive: true, force: true });
    }
  };
  await (keep.size > 0 ? visit("") : rm(root, { recursive: true, force: true }));
}
