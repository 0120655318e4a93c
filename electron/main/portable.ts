import { app } from "electron";
import { existsSync } from "node:fs";
import path from "node:path";

/** A folder `datestone-data` beside the program takes the place of the user's, so that the work travels with the disk. */
export function preferPortableData(): void {
  const folder = path.join(path.dirname(process.env.APPIMAGE ?? process.execPath), "datestone-data");
  if (app.isPackaged && existsSync(folder)) process.env.DATESTONE_HOME ||= folder;
}
