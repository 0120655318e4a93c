import { addFiles, patchFiles, type DepositFile } from "../../shared/deposit";
import { callEngine } from "../engine/client";
import { callShell } from "../engine/shell";
import { t, tn } from "../i18n";
import { currentDeposit, filled, recordInDeposit, replaceDeposit } from "../stores/deposit";
import { runJob } from "../stores/jobs";
import { notify } from "../stores/notices";
import { useWorkspace } from "../stores/workspace";
import { resumeReading } from "./reading";

/** Adds files and folders to the open deposit, and returns the files that are new to it. */
export async function addPaths(paths: string[]): Promise<DepositFile[]> {
  const { id, files } = currentDeposit();
  const keepFolderName = paths.length > 1 || files.length > 0;
  const found = await runJob(t("Finding files"), (controls) =>
    callEngine("workspace", "gather", { paths, keepFolderName }, controls),
  );
  if (currentDeposit().id !== id) return [];
  const { deposit, added, renamed } = addFiles(currentDeposit(), found);
  replaceDeposit(() => filled(deposit));
  resumeReading();
  if (renamed.length > 0) {
    const message = tn(
      renamed.length,
      "{count} file would have taken the place of another.",
      "{count} files would have taken the place of others.",
    );
    notify("warning", message, t("In the package, {from} will be {to}. Your own files are not renamed.", renamed[0]));
  }
  if (added.length === 0)
    notify(
      "info",
      found.files.length > 0 ? t("Those files are in the deposit already.") : t("There are no files in there."),
    );
  return added;
}

export async function chooseAndAdd(kind: "files" | "folder"): Promise<void> {
  const paths = await callShell("chooseOpen", { title: kind === "files" ? t("Add files") : t("Add a folder"), kind });
  if (paths.length > 0) await addPaths(paths);
}

/** Notices sources that are gone, and has those that changed read again. */
export async function checkSources(): Promise<void> {
  const { id: depositId, files } = currentDeposit();
  if (files.length === 0) return;
  const known = files.map(({ id, source, bytes, modified }) => ({ id, source, bytes, modified }));
  const changes = await callEngine("workspace", "checkSources", known);
  if (currentDeposit().id !== depositId) return;
  const missing = new Set(changes.filter((change) => change.missing).map(({ id }) => id));
  const changed = changes.flatMap((change) => (change.missing ? [] : [change]));
  const before = useWorkspace.getState();
  if (missing.size > 0 || before.missing.size > 0 || before.unreadable.size > 0)
    useWorkspace.setState({ missing, unreadable: new Map() });
  if (changed.length === 0) return;
  const patches = changed.map(
    ({ id, bytes, modified }) => [id, { bytes, modified, inspection: null, inspected: null }] as const,
  );
  recordInDeposit((deposit) => patchFiles(deposit, new Map(patches)));
  notify(
    "info",
    tn(
      changed.length,
      "{count} file has changed and is being read again.",
      "{count} files have changed and are being read again.",
    ),
  );
}

/** Asks where the missing files are now, and finds them there by their digests. */
export async function relinkMissing(): Promise<void> {
  const [folder] = await callShell("chooseOpen", {
    title: t("Choose the folder where the files are now"),
    kind: "folder",
  });
  if (!folder) return;
  const wanted = currentDeposit()
    .files.filter(({ id }) => useWorkspace.getState().missing.has(id))
    .map(({ id, path, bytes, inspection }) => ({ id, path, bytes, sha256: inspection?.sha256 ?? null }));
  const found = await runJob(t("Looking for the files"), (controls) =>
    callEngine("workspace", "relink", { folder, wanted }, controls),
  );
  recordInDeposit((deposit) => patchFiles(deposit, new Map(found.map(({ id, ...place }) => [id, place]))));
  await checkSources();
  const counts = { found: found.length, wanted: wanted.length };
  if (found.length === wanted.length) notify("success", t("Found {found} of {wanted} missing files.", counts));
  else
    notify(
      "warning",
      t("Found {found} of {wanted} missing files.", counts),
      t("The others are not in that folder, or their content has changed."),
    );
}
