import { readFile, stat } from "node:fs/promises";
import path from "node:path";
import { z } from "zod";
import { userDataPath, writeFileAtomically } from "../engine/io";

/** Kept apart, because what is saved seldom belongs among the originals. */
type Purpose = "open" | "save";

const storedFolders = z.object({ open: z.string().optional(), save: z.string().optional() });
const storePath = (): string => userDataPath("window", "last-folders.json");

async function stored(): Promise<z.infer<typeof storedFolders>> {
  try {
    return storedFolders.parse(JSON.parse(await readFile(storePath(), "utf8")));
  } catch {
    return {};
  }
}

/** Where a dialog starts, unless that disk has been unplugged. From Electron 43 the system no longer remembers it. */
export async function lastFolder(purpose: Purpose): Promise<string | undefined> {
  const folder = (await stored())[purpose];
  const found = folder ? await stat(folder).catch(() => null) : null;
  return found?.isDirectory() ? folder : undefined;
}

export async function rememberFolderOf(purpose: Purpose, chosen: string): Promise<void> {
  const folders = { ...(await stored()), [purpose]: path.dirname(chosen) };
  // A full disk must not keep the user from what they chose.
  await writeFileAtomically(storePath(), JSON.stringify(folders)).catch(() => undefined);
}
