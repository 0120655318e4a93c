import { create } from "zustand";
import type { Deposit } from "../../shared/deposit";
import { toFailureData, type FailureData } from "../../shared/io";
import {
  containerLabels,
  containerNamedBy,
  profileNames,
  type ExportedPackage,
  type ExportOptions,
  type WrittenContainer,
} from "../../shared/sip";
import { callEngine } from "../engine/client";
import { callShell } from "../engine/shell";
import { t } from "../i18n";
import { currentDeposit, recordInDeposit, useDeposit } from "../stores/deposit";
import { runJob } from "../stores/jobs";
import { useNavigation } from "../stores/navigation";
import { notify, notifyFailure } from "../stores/notices";

interface ExportChoices extends ExportOptions {
  container: WrittenContainer;
}

export type ExportRun =
  | { state: "running" }
  | { state: "done"; exported: ExportedPackage }
  | { state: "stopped"; out: string; failure: FailureData; resumable: boolean; changedIds: string[] };

interface ExportState {
  /** Null until the user has chosen anything. */
  choices: ExportChoices | null;
  /** By deposit id. A run goes on while the user looks at other steps. */
  runs: Record<string, ExportRun | undefined>;
}

const useExport = create<ExportState>(() => ({ choices: null, runs: {} }));

/** Until the user chooses otherwise, a deposit is exported as it was the last time. */
function choicesFor({ exports }: Pick<Deposit, "exports">, chosen: ExportChoices | null): ExportChoices {
  const last = exports.at(-1);
  const profile = profileNames.find((name) => name === last?.profile) ?? "bagit";
  return chosen ?? { profile, container: containerNamedBy(last?.path ?? ""), furtherDigests: [], safeNames: false };
}

export function useExportChoices(): ExportChoices {
  const exports = useDeposit((deposit) => deposit.exports);
  const chosen = useExport((state) => state.choices);
  return choicesFor({ exports }, chosen);
}

export function choose(change: Partial<ExportChoices>): void {
  useExport.setState(({ choices }) => ({ choices: { ...choicesFor(currentDeposit(), choices), ...change } }));
}

export function useExportRun(): ExportRun | undefined {
  const id = useDeposit((deposit) => deposit.id);
  return useExport((state) => state.runs[id]);
}

function setRun(depositId: string, run: ExportRun | undefined): void {
  useExport.setState(({ runs }) => ({ runs: { ...runs, [depositId]: run } }));
}

/** Without a date, so that an export that was interrupted yesterday is found again under the name that is offered. */
function suggestedName({ asset, previousPackage, exports }: Deposit, { profile, container }: ExportChoices): string {
  const building = (asset.name?.[0]?.text ?? "")
    .slice(0, 60)
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "");
  const earlier = exports.filter((record) => record.profile === profile).length;
  const parts = [building, profile, previousPackage && `v${previousPackage.version + 1}`, earlier > 0 && earlier + 1];
  return parts.filter(Boolean).join("-") + (container === "folder" ? "" : `.${container}`);
}

export async function chooseAndExport(): Promise<void> {
  const choices = choicesFor(currentDeposit(), useExport.getState().choices);
  const { container } = choices;
  const titles = {
    folder: t("Name the package's folder"),
    zip: t("Save the package as a ZIP file"),
    tar: t("Save the package as a tar file"),
  };
  const out = await callShell("chooseSave", {
    title: titles[container],
    defaultName: suggestedName(currentDeposit(), choices),
    filters: container === "folder" ? undefined : [{ name: t(containerLabels[container]), extensions: [container] }],
  });
  if (out) await exportTo(out);
}

export async function exportTo(out: string): Promise<void> {
  const deposit = currentDeposit();
  const { profile, furtherDigests, safeNames, previews } = choicesFor(deposit, useExport.getState().choices);
  const options = { profile, safeNames, previews, furtherDigests: profile === "bagit" ? furtherDigests : [] };
  const elsewhere = (): boolean => {
    const { screen, step } = useNavigation.getState();
    return screen.name !== "deposit" || step !== "export" || currentDeposit().id !== deposit.id;
  };
  setRun(deposit.id, { state: "running" });
  let changed = new Set<string>();
  const onUpdate = (update: { changed: string[] }): void => void (changed = new Set(update.changed));
  try {
    const exported = await runJob(t("Exporting"), (controls) =>
      callEngine("export", "exportPackage", { deposit, options, out }, { ...controls, onUpdate }),
    );
    const record = { packageId: exported.packageId, time: exported.created, profile, path: exported.path };
    recordInDeposit((open) => (open.id === deposit.id ? { ...open, exports: [...open.exports, record] } : open));
    setRun(deposit.id, { state: "done", exported });
    if (elsewhere()) notify("success", t("The package {path} is written and verified.", { path: exported.path }));
  } catch (error) {
    const failure = toFailureData(error);
    const resumable = await callEngine("export", "hasUnfinished", { out }).catch(() => false);
    const changedIds = deposit.files.flatMap(({ id, source }) => (changed.has(source) ? id : []));
    setRun(deposit.id, { state: "stopped", out, failure, resumable, changedIds });
    if (elsewhere()) notifyFailure(error);
  }
}

export async function discardUnfinished(out: string): Promise<void> {
  const { id } = currentDeposit();
  await callEngine("export", "discardUnfinished", { out });
  setRun(id, undefined);
}
