import type { Intake } from "../../../shared/catalogue";
import { english, phrase, plural } from "../../../shared/i18n";
import { Failure } from "../../../shared/io";
import { takeIn } from "../../engine/catalogue";
import type { Session } from "../catalogue";
import type { ExitCode } from "../command";
import { oneLine } from "./report";

/** One package that cannot be read does not stop the others. */
export async function addPackages(session: Session, paths: string[]): Promise<ExitCode> {
  let exitCode: ExitCode = 0;
  let unread = 0;
  for (const path of paths) {
    try {
      exitCode = report(session, await takeIn(path, session.catalogue, session.terminal)) || exitCode;
    } catch (error) {
      if (paths.length === 1 || !(error instanceof Failure) || error.kind === "cancelled") throw error;
      session.terminal.warn(`datestone: ${error.message} ${error.advice}`);
      unread++;
    }
  }
  if (unread > 0)
    throw new Failure(
      "unreadable",
      phrase("{unread} of the {count} packages could not be added.", { unread, count: paths.length }),
    );
  return exitCode;
}

export async function restore(session: Session, path: string): Promise<ExitCode> {
  return report(session, await takeIn(path, session.catalogue, session.terminal, { snapshotsOnly: true }));
}

function report({ show }: Session, intake: Intake): ExitCode {
  show(intake, () => describe(intake));
  return intake.outcome === "faulty" ? 1 : 0;
}

function describe(intake: Intake): string {
  if (intake.outcome === "faulty") {
    const faults = intake.findings.map(({ message }) => `error: ${message}`);
    return [...faults, `${intake.path} is not a valid package, and was not added. Get a sound copy of it.`].join("\n");
  }
  if (intake.outcome === "restored") {
    const gained = `${english(plural(intake.packages, "{count} package", "{count} packages"))} and ${english(plural(intake.versions, "{count} data set version", "{count} data set versions"))}`;
    return `Restored ${intake.path}: the catalogue gained ${gained}.`;
  }
  const building = `${intake.name ?? "a building that it does not name"}${intake.identifier ? ` (${intake.identifier})` : ""}`;
  return `${intake.outcome === "added" ? "Added" : "Already in the catalogue:"} ${intake.path}, of ${oneLine(building)}.`;
}

export async function snapshot({ terminal, catalogue, show }: Session, { out }: { out: string }): Promise<ExitCode> {
  const { writeSnapshot } = await import("../../engine/catalogue/snapshot");
  const facts = await writeSnapshot(catalogue, out, terminal);
  const held = [
    english(plural(facts.buildings, "{count} building", "{count} buildings")),
    english(plural(facts.packages, "{count} package", "{count} packages")),
    english(plural(facts.datasets, "{count} data set", "{count} data sets")),
  ];
  show(facts, () => `Wrote and verified ${facts.path}: ${held.join(", ")}.`);
  return 0;
}
