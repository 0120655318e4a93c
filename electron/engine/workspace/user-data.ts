import { readFile } from "node:fs/promises";
import { z } from "zod";
import { recentSchema, settingsSchema, type RecentDeposit, type Settings } from "../../../shared/deposit";
import { newQueue, parseJson } from "../../../shared/io";
import { movePath, userDataPath, writeFileAtomically } from "../io";

const version = 1;
const recentKept = 50;
const recentList = z.object({ deposits: z.array(recentSchema).default([]) });

/** Calls overlap, and an earlier write must not land on top of a later one. */
const inTurn = newQueue();

/** A corrupt file is set aside, not written over, and the app starts with the defaults. */
async function readUserFile<T>(name: string, schema: z.ZodType<T>): Promise<T> {
  const file = userDataPath(name);
  const bytes = await readFile(file).catch(() => null);
  try {
    return schema.parse(bytes ? parseJson(bytes, file, "") : {});
  } catch {
    await movePath(file, `${file}.unreadable-${Date.now()}`);
    return schema.parse({});
  }
}

function writeUserFile(name: string, content: object): Promise<void> {
  return writeFileAtomically(userDataPath(name), `${JSON.stringify({ version, ...content }, null, 2)}\n`);
}

export function loadSettings(): Promise<Settings> {
  return inTurn(() => readUserFile("settings.json", settingsSchema));
}

export function saveSettings(settings: Settings): Promise<void> {
  return inTurn(() => writeUserFile("settings.json", settings));
}

// Kept apart from the settings, which the window may write: a recent deposit counts as chosen by the user.
export async function loadRecent(): Promise<RecentDeposit[]> {
  return (await inTurn(() => readUserFile("recent.json", recentList))).deposits;
}

/** Takes the entries of `replaced` out of the list, and puts `entry` at its top. */
export function changeRecent(replaced: string[], entry?: RecentDeposit): Promise<RecentDeposit[]> {
  return inTurn(async () => {
    const others = (await readUserFile("recent.json", recentList)).deposits.filter(
      ({ path }) => !replaced.includes(path),
    );
    const deposits = (entry ? [entry, ...others] : others).slice(0, recentKept);
    await writeUserFile("recent.json", { deposits });
    return deposits;
  });
}
