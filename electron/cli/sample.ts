import type { Command } from "commander";
import { existsSync } from "node:fs";
import { Failure } from "../../shared/io/failure";
import type { Run } from "./command";

export function register(program: Command, run: Run): void {
  program
    .command("sample")
    .description("write the sample building, a model and its scans, to a new folder")
    .argument("<folder>")
    .action(
      run(async (terminal, folder: string) => {
        if (existsSync(folder)) throw new Failure("invalid", `${folder} exists already.`, "Name a new folder.");
        const { writeSample } = await import("../engine/sample/write-sample");
        const { modelPath, scanPath } = await writeSample(folder, terminal);
        terminal.print(`${modelPath}\n${scanPath}`);
        return 0;
      }),
    );
}
