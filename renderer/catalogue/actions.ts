import type { Intake, Proposal } from "../../shared/catalogue";
import type { ConceptLink } from "../../shared/deposit";
import { wordingOf } from "../../shared/i18n";
import { linkKey } from "../../shared/metadata";
import { archiveExtensions } from "../../shared/sip";
import { callEngine } from "../engine/client";
import { callShell } from "../engine/shell";
import { t, tm } from "../i18n";
import { newId, now, replaceDeposit } from "../stores/deposit";
import { runJob } from "../stores/jobs";
import { notify } from "../stores/notices";
import { reloadCatalogue } from "./store";

/** The engine tells a snapshot from any other package, so restoring differs from adding only in the dialog's title. */
export async function chooseAndCatalogue(title: string, kind: "file" | "folder"): Promise<void> {
  const packageFiles = [{ name: t("ZIP and tar files"), extensions: archiveExtensions }];
  const [path] = await callShell("chooseOpen", { title, kind, filters: kind === "file" ? packageFiles : undefined });
  if (!path) return;
  try {
    announce(
      await runJob(t("Verifying the package"), (job) => callEngine("catalogue", "addToCatalogue", { path }, job)),
    );
  } finally {
    reloadCatalogue();
  }
}

function announce(intake: Intake): void {
  const { path } = intake;
  if (intake.outcome === "faulty") {
    const faults = intake.findings.slice(0, 3).map((finding) => tm(wordingOf(finding)));
    notify("error", t("{path} is not a valid package, and was not added.", { path }), faults.join(" "));
  } else if (intake.outcome === "restored") {
    const { packages, versions } = intake;
    notify(
      "success",
      t("The snapshot is restored. New packages: {packages}. New versions of data sets: {versions}.", {
        packages,
        versions,
      }),
    );
  } else if (intake.outcome === "added") {
    notify("success", t("{name} is now in the catalogue.", { name: intake.name ?? path }));
  } else {
    notify("info", t("That package is in the catalogue already."));
  }
}

export async function saveSnapshot(): Promise<void> {
  const defaultName = `catalogue-${new Date().toISOString().slice(0, 10)}.zip`;
  const filters = [{ name: t("ZIP files"), extensions: ["zip"] }];
  const out = await callShell("chooseSave", { title: t("Save a snapshot"), defaultName, filters });
  if (!out) return;
  const { path } = await runJob(t("Writing the snapshot"), (job) =>
    callEngine("catalogue", "snapshotCatalogue", { out }, job),
  );
  notify("success", t("The snapshot is written and verified: {path}", { path }));
}

export async function saveVersion(name: string, version: number): Promise<void> {
  const defaultName = `${name.replace(/[^\p{L}\p{N}]+/gu, "-")}-${version}.nt`;
  const filters = [{ name: "N-Triples", extensions: ["nt"] }];
  const out = await callShell("chooseSave", { title: t("Save this version"), defaultName, filters });
  if (!out) return;
  await runJob(t("Rebuilding the version"), (job) =>
    callEngine("catalogue", "saveDatasetVersion", { name, version, out }, job),
  );
  notify("success", t("Version {version} is saved as {path}.", { version, path: out }));
}

/** Each replaces a link between the same two things, which is how a link is brought up to a newer version. */
export function acceptLinks(proposals: Proposal[]): void {
  const links = proposals.map(({ definition, ...link }): ConceptLink => ({ ...link, id: newId(), time: now() }));
  const keys = new Set(links.map(linkKey));
  replaceDeposit((deposit) => ({
    ...deposit,
    conceptLinks: [...deposit.conceptLinks.filter((link) => !keys.has(linkKey(link))), ...links],
  }));
}

export function removeLink({ id }: ConceptLink): void {
  replaceDeposit((deposit) => ({ ...deposit, conceptLinks: deposit.conceptLinks.filter((link) => link.id !== id) }));
}
