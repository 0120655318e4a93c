import { readFile, rename } from "node:fs/promises";
import { z } from "zod";
import { recentSchema, settingsSchema, type RecentDeposit, type Settings } from "../../../shared/deposit/settings";
import { parseJson } from "../../../shared/io/json";
import { writeFileAtomically } from "../io/atomic-write";
import { userDataPath } from "../locations";

const version = 1;
const recentKept = 50;

/** A file that cannot be read is set aside, not written over, and the app starts with the defaults. */
async function readUserFile<T>(name: string, schema: z.ZodType<T>): Promise<T> {
  const file = userDataPath(name);
  const bytes = await readFile(file).catch(() => null);
  try {
    return schema.parse(bytes ? parseJson(bytes, file, "") : {});
  } catch {
    await rename(file, `${file}.unreadable-${Date.now()}`);
    return schema.parse({});
  }
}

function writeUserFile(name: string, content: object): Promise<void> {
  return writeFileAtomically(userDataPath(name), `${JSON.stringify({ version, ...content }, null, 2)}\n`);
}

export function loadSettings(): Promise<Settings> {
  return readUserFile("settings.json", settingsSchema);
}

export function saveSettings(settings: Settings): Promise<void> {
  return writeUserFile("settings.json", settings);
}

// Kept apart from the settings, which the window may write: a recent deposit counts as chosen by the user.
export async function loadRecent(): Promise<RecentDeposit[]> {
  return (await readUserFile("recent.json", z.object({ deposits: z.array(recentSchema).default([]) }))).deposits;
}

/** Takes the entries of `replaced` out of the list, and puts `entry` at its top. */
export async function changeRecent(replaced: string[], entry?: RecentDeposit): Promise<RecentDeposit[]> {
  const others = (await loadRecent()).filter(({ path }) => !replaced.includes(path));
  const deposits = (entry ? [entry, ...others] : others).slice(0, recentKept);
  await writeUserFile("recent.json", { deposits });
  return deposits;
}
