import { InvalidArgumentError, type Command } from "commander";
import { existsSync } from "node:fs";
import { Failure } from "../../shared/io";
import type { Run } from "./command";

export function register(program: Command, run: Run): void {
  program
    .command("sample")
    .description("write the sample building, a model and its scans, to a new folder")
    .argument("<folder>")
    .option("--density <factor>", "how many points to scan, where 1 is 1.2 million", density, 1)
    .action(
      run(async (terminal, folder: string, options: { density: number }) => {
        if (existsSync(folder)) throw new Failure("invalid", `${folder} exists already.`, "Name a new folder.");
        const { writeSample } = await import("../engine/sample/write-sample");
        const { modelPath, scanPath } = await writeSample(folder, terminal, options);
        terminal.print(`${modelPath}\n${scanPath}`);
        return 0;
      }),
    );
}

function density(text: string): number {
  const factor = Number(text);
  if (factor >= 0.01 && factor <= 20) return factor;
  throw new InvalidArgumentError("Give a number from 0.01 to 20.");
}
