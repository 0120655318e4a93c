import { readFile } from "node:fs/promises";
import { errorCode } from "./file-failure";

/** Whether the process that left a lock or a draft is still at work. */
export async function isRunning(pid: number): Promise<boolean> {
  try {
    process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
  // On Linux a killed process stays in the table until its parent collects it.
  return !/\) Z /.test(await readFile(`/proc/${pid}/stat`, "utf8").catch(() => ""));
}
