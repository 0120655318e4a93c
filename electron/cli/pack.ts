import { Option, type Command } from "commander";
import { furtherAlgorithms, profileLabels, profileNames, type ExportedPackage } from "../../shared/sip";
import { boundGarbage } from "../engine/io";
import { repeated, type ExitCode, type Run, type Terminal } from "./command";
import { checkedOptions } from "./options";

export function register(program: Command, run: Run): void {
  const choice = (flags: string, help: string, choices: readonly string[]): Option =>
    new Option(flags, help).choices(choices).default(choices[0]);
  program
    .command("pack")
    .description("inspect, describe and pack files as a verified package for an archive")
    .argument("<inputs...>", "folders and files, or one .datestone deposit")
    .requiredOption("--out <path>", "the folder to make, or a ZIP or tar if it ends in .zip or .tar; it must not exist")
    .addOption(choice("--profile <name>", "the kind of package", profileNames))
    .option("--metadata <file>", "a buildm record (XML, Turtle or JSON-LD) or a sheet (CSV, XLSX or ODS)")
    .option("--encoding <name>", "the code page of that file, such as windows-1250, if it is not Unicode")
    .option(
      "--set <element=text>",
      "asset.ELEMENT for the building, object.ELEMENT for every file (repeatable)",
      repeated,
    )
    .option("--default <element=text>", "as --set, but it fills only what is empty (repeatable)", repeated)
    .option("--submitter <name>", "who hands the package in; E-ARK demands it")
    .addOption(choice("--submitter-type <type>", "what the submitter is", ["organization", "person"]))
    .option("--policy <file>", "an archive's policy: a file, or lenient, strict or heritage")
    .option("--accept-faults <reason>", "pack files that are damaged or break the policy, and record why")
    .option("--change-reason <reason>", "why files were added, replaced or removed since the version that is amended")
    .option(
      "--withhold <what>",
      "keep personal details out of the metadata: all, email, account, path, or one as listed (repeatable)",
      repeated,
    )
    .option(
      "--leave-out <what>",
      "do not pack these, and record that: duplicate, lock-file, backup, needless (all three) or stub (repeatable)",
      repeated,
    )
    .option(
      "--digest <algorithm>",
      `a further manifest for a bag: ${furtherAlgorithms.join(", ")} (repeatable)`,
      repeated,
    )
    .option("--safe-names", "also rename files whose names are allowed but known to trouble the archive's tools")
    .option("--no-previews", "draw no previews and no cover, which is quicker for large models")
    .option("--answer <key=text>", "what a crosswalk or profile asks for, such as edm.provider (repeatable)", repeated)
    .addOption(choice("--format <format>", "what to print", ["text", "json"]))
    .action(run(packCommand));
}

async function packCommand(terminal: Terminal, inputs: string[], flags: { format: string }): Promise<ExitCode> {
  const { format } = flags;
  const request = checkedOptions("pack", { ...flags, onNotice: terminal.warn });
  boundGarbage();
  const { pack } = await import("../engine/export/pack");
  const result = await pack(inputs, request, terminal);
  if (format === "json") terminal.print(JSON.stringify(result));
  else if (result.packed) terminal.print(describe(result));
  if (result.packed) return 0;
  const listed = result.obstacles.map((obstacle) => `- ${obstacle.replaceAll("\n", "\n  ")}`);
  terminal.warn(["datestone: No package was made, because of the following.", ...listed].join("\n"));
  return 1;
}

function describe({ path, profile, files, bytes, resumedFiles }: ExportedPackage): string {
  const resumed = resumedFiles > 0 ? ` Resumed: ${resumedFiles} of the originals had been copied before.` : "";
  return `Wrote and verified the ${profileLabels[profile]} package ${path} (${files} files, ${bytes} bytes).${resumed}`;
}
