import { InvalidArgumentError, Option, type Command } from "commander";
import {
  comparisonResult,
  defaultToleranceMetres,
  differenceText,
  isLoss,
  lossesOf,
  lossVerdictOf,
  percentage,
  type Comparison,
} from "../../shared/compare";
import { english } from "../../shared/i18n";
import type { Run } from "./command";

interface Options {
  format: string;
  tolerance: number;
}

export function register(program: Command, run: Run): void {
  program
    .command("compare")
    .description("say what a converted scan or model has lost; exits with 1 if a loss was found")
    .argument("<original>", "an E57 file, an IFC model, or the XCDL of one")
    .argument("<derivative>", "another of the same kind")
    .addOption(new Option("--format <format>", "what to print").choices(["text", "json"]).default("text"))
    .option("--tolerance <metres>", "how far a point or element may have moved", metres, defaultToleranceMetres)
    .action(
      run(async (terminal, original: string, derivative: string, { format, tolerance }: Options) => {
        const { compareFiles } = await import("../engine/compare/compare-files");
        const comparison = await compareFiles(original, derivative, tolerance, terminal);
        terminal.print(format === "json" ? JSON.stringify(comparisonResult(comparison)) : asText(comparison));
        return lossesOf(comparison).length === 0 ? 0 : 1;
      }),
    );
}

function metres(text: string): number {
  const value = text.trim() === "" ? NaN : Number(text);
  if (value >= 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError("Give a length in metres, such as 0.001.");
}

function asText(comparison: Comparison): string {
  const { a, b, properties, similarity } = comparison;
  const figure = (share: number): string => (percentage(share) / 100).toFixed(3);
  const lines = properties.flatMap((property) => [
    property.compared === false
      ? `    -  ${property.label}: not compared`
      : `${figure(property.similarity)}  ${property.label}`,
    ...property.differences.map((difference) => `       ${differenceText(difference)}`),
  ]);
  const losing = properties.filter(isLoss).map(({ label }) => label);
  const verdict = {
    "nothing-lost": "Nothing was lost.",
    "cannot-tell": "No loss was found, but not everything was compared.",
    lost: `Something was lost in: ${losing.join("; ")}.`,
  }[lossVerdictOf(comparison)];
  const omissions = comparison.notCompared.map(english);
  const closing = [...omissions, `Similarity ${figure(similarity)}. ${verdict}`];
  return [`${a.fileName} → ${b.fileName}`, ...lines, "", ...closing].join("\n");
}
