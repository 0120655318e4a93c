import { app } from "electron";
import { userDataPath } from "../engine/io";

/** What follows `--cli --`, or null if the window is wanted. Chromium takes nothing after `--` for a switch of its own. */
export function commandArguments(): string[] | null {
  const at = process.argv.indexOf("--cli");
  if (at < 0) return null;
  return process.argv.slice(process.argv[at + 1] === "--" ? at + 2 : at + 1);
}

/** Runs the `datestone` command in this process, because a release's fuses forbid running Electron as Node. */
export async function runCommandAndExit(args: string[]): Promise<void> {
  // The window may be open meanwhile, and Chromium does not share its folder.
  app.setPath("userData", userDataPath("window", "command"));
  app.disableHardwareAcceleration();
  app.commandLine.appendSwitch("disable-background-networking");
  app.commandLine.appendSwitch("no-proxy-server");
  app.dock?.hide();
  // Electron would show a dialog, which a script cannot answer.
  const fail = (error: unknown): void => {
    console.error(error);
    app.exit(2);
  };
  process.on("uncaughtException", fail).on("unhandledRejection", fail);
  // Until then Electron would replace the command's handling of Ctrl+C with its own.
  await app.whenReady();
  await (await import("../cli/program")).runProgram(args);
  await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write("", done))));
  app.exit(Number(process.exitCode ?? 0));
}
