import { readdir, stat } from "node:fs/promises";
import path from "node:path";
import { forEachAtOnce } from "../../../../shared/io";
import { baseName, foldersAbove, isLitter } from "../../../../shared/paths";
import { createFile, flushPath, makeSubfolder, removePath } from "../../io";
import { Appender, type Sink } from "./sink";

const width = 8;

/** Writes into `root`, whose parent must exist: a drive that has vanished must not be replaced by new folders. */
export function folderSink(root: string): Sink {
  const folders = new Set<string>();
  return {
    width,
    async prepare(paths) {
      for (const folder of ["", ...foldersAbove(paths)].map((place) => path.join(root, place))) {
        await makeSubfolder(folder);
        folders.add(folder);
      }
    },
    async add({ path: place, modified }, chunks) {
      const handle = await createFile(path.join(root, place));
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

/** Removes all that an earlier run left in `root`, except the files to `keep` and the folders above them. */
export async function clearExcept(root: string, keep: Set<string>): Promise<void> {
  for (const place of keep.size > 0 ? await strangersIn(root, keep) : [""]) await removePath(path.join(root, place));
}

/**
 * Removes what the system has put beside the `written` files, and returns it: Finder's notes, or the `._NAME` that
 * macOS gives a file on exFAT. Any other stranger stays, for the check to find.
 */
export async function sweepSystemFiles(root: string, written: Set<string>): Promise<string[]> {
  const litter = (await strangersIn(root, written)).filter((place) => isLitter(baseName(place)));
  await forEachAtOnce(litter, width, (place) => removePath(path.join(root, place)));
  return litter;
}

/** What is neither one of the `known` files nor a folder above one. */
async function strangersIn(root: string, known: Set<string>): Promise<string[]> {
  const folders = new Set(foldersAbove(known));
  const strangers: string[] = [];
  const visit = async (folder: string): Promise<void> => {
    for (const name of await readdir(path.join(root, folder))) {
      const place = folder ? `${folder}/${name}` : name;
      if (folders.has(place)) await visit(place);
      else if (!known.has(place)) strangers.push(place);
    }
  };
  await visit("");
  return strangers;
}
