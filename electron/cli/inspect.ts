import { Option, type Command } from "commander";
import { statSync } from "node:fs";
import path from "node:path";
import type { Inspection } from "../../shared/formats";
import { english } from "../../shared/i18n";
import { Failure, toFailureData } from "../../shared/io";
import { inspector, type InspectSettings } from "../engine/inspection";
import { repeated, type ExitCode, type Run, type Terminal } from "./command";

/** Null where a file has nothing to say in that format. */
const writers = {
  text: async (inspection) => (await import("./inspection-text")).inspectionText(inspection),
  json: async (inspection) => JSON.stringify(inspection),
  xml: async (inspection) => (await import("./inspection-records")).technicalXml(inspection),
  turtle: async (inspection) => (await import("./inspection-records")).technicalTurtle(inspection),
  xcdl: async (inspection, job) => (await import("../engine/compare/read-properties")).xcdlDocument(inspection, job),
} satisfies Record<string, (inspection: Inspection, terminal: Terminal) => Promise<string | null>>;

type Options = InspectSettings & { format: keyof typeof writers };

export function register(program: Command, run: Run): void {
  program
    .command("inspect")
    .description("identify, validate and characterise files")
    .argument("<file|folder...>")
    .addOption(
      new Option("--format <format>", "xml and turtle print ifcm or e57m")
        .choices(Object.keys(writers))
        .default("text"),
    )
    .option("--quality", "also estimate the quality of E57 scans")
    .option("--ids <file>", "check IFC models against an IDS file (repeatable)", repeated)
    .option("--policy <file>", "judge by a policy file, or by lenient, strict or heritage")
    .action(run(inspect));
}

async function inspect(terminal: Terminal, given: string[], { format, ...settings }: Options): Promise<ExitCode> {
  // Loading the checks would be a fair part of the time that a small file takes.
  const hasOptions = Object.keys(settings).length > 0;
  const inspectOne = await inspector(hasOptions ? (await import("./options")).checkedOptions("inspect", settings) : {});
  let exitCode: ExitCode = 0;
  // One file that cannot be read does not end the batch.
  const complain = (error: unknown): never[] => {
    const { kind, message, advice } = toFailureData(error);
    if (kind === "cancelled") throw error;
    terminal.warn(`datestone: ${message}\n${advice}`);
    exitCode = 2;
    return [];
  };
  const report = async (file: string): Promise<void> => {
    const inspection = await inspectOne(file, {
      ...terminal,
      report: (progress) => terminal.report({ ...progress, subject: file }),
    });
    const write: (inspection: Inspection, terminal: Terminal) => Promise<string | null> = writers[format];
    const output = await write(inspection, terminal);
    if (output === null) terminal.warn(`${file} has no ${format} record: it is no scan or model that can be read.`);
    else terminal.print(format === "text" ? output : output.trimEnd());
    if (hasFaults(inspection)) exitCode ||= 1;
  };
  for (const name of given) {
    for (const file of await filesOf(name, terminal, complain).catch(complain)) await report(file).catch(complain);
  }
  return exitCode;
}

/** A policy has the last word, since it may have lowered or raised any finding. */
function hasFaults({ status, findings, policy }: Inspection): boolean {
  if (policy) return !policy.passed;
  return status === "invalid" || status === "damaged" || findings.some(({ severity }) => severity === "error");
}

async function filesOf(name: string, terminal: Terminal, complain: (error: unknown) => void): Promise<string[]> {
  if (!isFolder(name)) return [name];
  const [{ gatherFiles }, { omissionText }] = await Promise.all([
    import("../engine/deposit/gather"),
    import("../../shared/deposit/labels"),
  ]);
  const { files, omissions } = await gatherFiles([name], terminal);
  for (const { path: place, reason } of omissions) {
    const skipped = path.join(name, place);
    if (reason === "unreadable")
      complain(new Failure("unreadable", `Cannot read ${skipped}.`, "Check its name and permissions."));
    else terminal.warn(`Skipped ${skipped}: ${english(omissionText({ reason }))}.`);
  }
  return files.map((file) => path.join(name, file.path));
}

/** What cannot be looked at is treated as a file, whose reading then says why. */
function isFolder(name: string): boolean {
  try {
    return statSync(name).isDirectory();
  } catch {
    return false;
  }
}
