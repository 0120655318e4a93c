import { emptyDeposit, type Deposit } from "../../shared/deposit";
import { kindOf } from "../../shared/formats";
import { archiveExtensions } from "../../shared/sip";
import { callEngine, startEngine } from "../engine/client";
import { callShell } from "../engine/shell";
import { format, t, tm } from "../i18n";
import { currentDeposit, newId, now, setDeposit, useDepositStore } from "../stores/deposit";
import { runJob, useJobs } from "../stores/jobs";
import { goTo, showScreen, useNavigation, type Step } from "../stores/navigation";
import { notify } from "../stores/notices";
import { loadSettings, useSettings } from "../stores/settings";
import { idleWorkspace, useWorkspace } from "../stores/workspace";
import { confirm } from "../ui/confirm";
import { saveNow, saveTo, type SaveTarget } from "./autosave";
import { giveViewHeadStart } from "./head-start";
import { addPaths, checkSources } from "./sources";

const depositFilter = (): { name: string; extensions: string[] }[] => [
  { name: t("Datestone deposit"), extensions: ["datestone"] },
];

/** Saves the open deposit. False if that fails and the user would rather stay. */
export async function mayLeave(): Promise<boolean> {
  if (await saveNow()) return true;
  return confirm({
    title: t("The deposit could not be saved"),
    text: t("Your latest changes would be lost. To keep them, stay and choose File, Save deposit as."),
    proceed: t("Leave without saving"),
  });
}

function show(opened: SaveTarget | null, step: Step = "files"): void {
  if (useDepositStore.getState().open) useJobs.getState().jobs.forEach((job) => job.cancel());
  saveTo(opened);
  useWorkspace.setState({ ...idleWorkspace, path: opened?.path ?? null });
  setDeposit(opened?.deposit ?? null);
  if (opened) goTo(step, { fileId: null });
  else showScreen({ name: "start" });
}

/** Makes a deposit that has no file yet the open one. False if the user stays with the present one. */
export async function beginDeposit(given?: Deposit, step?: Step): Promise<boolean> {
  if (!(await mayLeave())) return false;
  const blank = { ...emptyDeposit(newId(), now()), submitter: useSettings.getState().settings.depositor };
  show(
    { deposit: blank, path: await callEngine("workspace", "newDepositPath", { id: blank.id }), revision: null },
    step,
  );
  // A blank deposit is saved only once there is something in it.
  if (given) setDeposit(given);
  return true;
}

export async function openDeposit(path: string, fromBackup = false): Promise<void> {
  if (path === useWorkspace.getState().path) return showScreen({ name: "deposit" });
  if (!(await mayLeave())) return;
  const outcome = await callEngine("workspace", "openDeposit", { path, fromBackup });
  if ("unreadable" in outcome) {
    const offer = t("There is a backup from {time}. It opens as a new deposit; the unreadable file stays as it is.", {
      time: format().dateTime(outcome.backupSaved),
    });
    const question = {
      title: t("This deposit cannot be read"),
      text: `${tm(outcome.unreadable.wording)}\n\n${offer}`,
      proceed: t("Open the backup"),
    };
    if (await confirm(question)) await openDeposit(path, true);
    return;
  }
  const { opened } = outcome;
  show(opened, "overview");
  if (fromBackup) notify("success", t("The backup is open, and saved as {path}.", { path: opened.path }));
  await checkSources();
}

export async function closeDeposit(): Promise<void> {
  if (!(await mayLeave())) return;
  show(null);
  await loadSettings();
}

/** The view's code and its engine take half a second each, and need not wait for the deposit. */
function prepareView(kind: "cloud" | "model"): void {
  startEngine(kind);
  if (kind === "cloud") giveViewHeadStart();
  // A failure surfaces where the view is shown.
  import("../viewer/ViewPanel").catch(() => undefined);
}

/** Opens what the user named or dropped. Files that are dropped on an open deposit join it. */
export async function openPaths(paths: string[], dropped = false): Promise<void> {
  if (paths.length === 0) return;
  const kind = paths.length === 1 ? await callEngine("workspace", "classify", { path: paths[0] }) : "folder";
  if (kind === "deposit") return openDeposit(paths[0]);
  if (kind === "package") return showScreen({ name: "package", path: paths[0] });
  const joins = dropped && useNavigation.getState().screen.name === "deposit";
  const shown = kind === "file" && !joins ? kindOf({ inspection: null, path: paths[0] }) : null;
  if (shown) prepareView(shown);
  if (!joins && !(await beginDeposit(undefined, shown ? "inspect" : "overview"))) return;
  const hadFiles = currentDeposit().files.length > 0;
  const [first] = await addPaths(paths);
  if (kind === "file" && currentDeposit().files.length === 1 && first && kindOf(first))
    goTo("inspect", { fileId: first.id });
  else if (joins && hadFiles) goTo("files");
  else if (joins || shown) goTo("overview");
}

export async function chooseAndOpen(what: "folder" | "files" | "deposit"): Promise<void> {
  const request =
    what === "deposit"
      ? { title: t("Open a deposit"), kind: "file" as const, filters: depositFilter() }
      : {
          title: what === "folder" ? t("Choose a project folder") : t("Choose scans, models and other files"),
          kind: what,
        };
  await openPaths(await callShell("chooseOpen", request));
}

/** Windows and Linux have no dialog that takes both files and folders. */
export async function chooseAndOpenPackage(form: "folder" | "archive"): Promise<void> {
  const archive = { kind: "file" as const, filters: [{ name: t("ZIP and tar files"), extensions: archiveExtensions }] };
  const [path] = await callShell("chooseOpen", {
    title: t("Open a package"),
    ...(form === "archive" ? archive : { kind: form }),
  });
  if (path) showScreen({ name: "package", path });
}

export async function openSample(): Promise<void> {
  await openPaths([
    await runJob(t("Building the sample"), (controls) => callEngine("workspace", "sample", null, controls)),
  ]);
}

export async function saveDepositAs(): Promise<void> {
  const name = (currentDeposit().asset.name?.[0]?.text ?? t("Deposit")).replace(/[\\/:*?"<>|]/g, " ");
  const path = await callShell("chooseSave", {
    title: t("Save deposit as"),
    defaultName: `${name}.datestone`,
    filters: depositFilter(),
  });
  if (path && (await saveNow(path))) notify("success", t("The deposit is now saved as {path}.", { path }));
}
