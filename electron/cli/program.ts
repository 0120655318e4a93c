import { Command, CommanderError } from "commander";
import { toFailureData } from "../../shared/io";
import { product } from "../../shared/product";
import type { Run } from "./command";
import { openTerminal } from "./terminal";

const run: Run =
  (work) =>
  async (...args) => {
    const terminal = openTerminal();
    try {
      process.exitCode = await work(terminal, ...args);
    } catch (error) {
      const { kind, message, advice } = toFailureData(error);
      terminal.warn(`datestone: ${message}${advice && `\n${advice}`}`);
      if (kind === "internal" && error instanceof Error) terminal.warn(error.stack ?? "");
      process.exitCode = 2;
    } finally {
      terminal.close();
    }
  };

/** Only the command that is asked for is loaded, which keeps the start quick. */
const commands: Record<string, () => Promise<{ register(program: Command, run: Run): void }>> = {
  inspect: () => import("./inspect"),
  pack: () => import("./pack"),
  verify: () => import("./verify"),
  compare: () => import("./compare"),
  register: () => import("./register"),
  survey: () => import("./survey"),
  catalogue: () => import("./catalogue"),
  sample: () => import("./sample"),
};

/** Runs the command that `args` name, and leaves its result in `process.exitCode`. */
export async function runProgram(args: string[]): Promise<void> {
  const program = new Command("datestone")
    .description("Prepares a building's laser scans (E57) and models (IFC) for a long-term archive.")
    .version(product.version)
    .showHelpAfterError("Add --help to see how the command is used.")
    .exitOverride();
  if (process.platform === "win32") (await import("./windows-shell")).standInForShell(program, args);
  const asked = args[0] ?? "";
  for (const load of Object.hasOwn(commands, asked) ? [commands[asked]] : Object.values(commands)) {
    (await load()).register(program, run);
  }
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  }
}
