import { Option, type Command } from "commander";
import {
  conflictText,
  fitText,
  registrationResult,
  runnerUpText,
  verdictTexts,
  type RegistrationResult,
} from "../../shared/alignment";
import { english } from "../../shared/i18n";
import type { Run } from "./command";

export function register(program: Command, run: Run): void {
  program
    .command("register")
    .description("find where a levelled scan lies in another scan or in a model; exits with 1 if nothing matches")
    .argument("<fixed>", "an E57 file or an IFC model")
    .argument("<moving>", "an E57 file; it is not changed")
    .addOption(new Option("--format <format>", "what to print").choices(["text", "json"]).default("text"))
    .action(
      run(async (terminal, fixed: string, moving: string, { format }: { format: string }) => {
        const { registerFiles } = await import("../engine/model/register-files");
        const result = registrationResult(await registerFiles(fixed, moving, terminal));
        terminal.print(format === "json" ? JSON.stringify(result) : asText(result));
        return result.matrix ? 0 : 1;
      }),
    );
}

function asText({ verdict, matrix, fit, runnerUp }: RegistrationResult): string {
  const lines = [english(verdictTexts[verdict])];
  if (matrix && fit) {
    const conflict = conflictText(fit);
    lines.push(english(fitText(fit)), ...(conflict ? [english(conflict)] : []), ...rowsOf(matrix));
  }
  if (runnerUp) lines.push("", english(runnerUpText(runnerUp)), ...rowsOf(runnerUp.matrix));
  return lines.join("\n");
}

/** With twelve decimals, because the turn is multiplied by map coordinates of millions of metres. */
function rowsOf(matrix: number[]): string[] {
  const numbers = matrix.map((value) => value.toFixed(12));
  const width = Math.max(...numbers.map(({ length }) => length));
  const padded = numbers.map((number) => number.padStart(width + 2));
  return [0, 4, 8, 12].map((start) => padded.slice(start, start + 4).join(""));
}
