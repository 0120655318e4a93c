import type { Handlers, workspaceCalls } from "../../../shared/contract";
import { sourcesOf, type Deposit, type DepositFile } from "../../../shared/deposit";
import { gatherFiles } from "../deposit";
import { userDataPath } from "../io";
import { classify } from "./classify";
import { openDepositFile, saveDepositFile } from "./deposit-file";
import { checkSources, relink } from "./sources";
import { changeRecent, loadRecent, loadSettings, saveSettings } from "./user-data";

/** The files of the last save, so that the window need not send thousands of unchanged ones with each edit. */
let lastSaved = new Map<string, DepositFile>();

/** The deposit is open or saved by now, which a list that cannot be written must not call into doubt. */
async function listAsRecent(path: string, { asset, files }: Deposit, movedFrom = path): Promise<void> {
  const entry = { path, name: asset.name?.[0]?.text ?? "", files: files.length, saved: new Date().toISOString() };
  await changeRecent([path, movedFrom], entry).catch(() => undefined);
}

export const handlers: Handlers<typeof workspaceCalls> = {
  async loadSettings(_request, context) {
    const recent = await loadRecent();
    await context.grant(recent.map(({ path }) => path));
    return { settings: await loadSettings(), recent };
  },
  saveSettings: (settings) => saveSettings(settings).then(() => null),
  forgetRecent: ({ path }) => changeRecent([path]),

  async newDepositPath({ id }, context) {
    const path = userDataPath("deposits", `${id}.datestone`);
    await context.grant([path]);
    return path;
  },

  async openDeposit({ path, fromBackup }, context) {
    const outcome = await openDepositFile(path, fromBackup);
    if ("opened" in outcome) {
      const { deposit, path: opened } = outcome.opened;
      await context.grant([opened, ...sourcesOf(deposit)]);
      await listAsRecent(opened, deposit);
    }
    return outcome;
  },

  async saveDeposit(request, context) {
    const files = request.files.map((file) => (typeof file === "string" ? lastSaved.get(file) : file));
    if (!files.every((file) => file !== undefined)) return null;
    const deposit = { ...request.deposit, files };
    const saved = await saveDepositFile(request.path, deposit, request.writer, request.revision);
    lastSaved = new Map(files.map((file) => [file.id, file]));
    if (saved.path !== request.path) await context.grant([saved.path]);
    await listAsRecent(saved.path, deposit, request.movedFrom);
    return saved;
  },

  async sample(_request, context) {
    const folder = await (await import("./sample")).sampleFolder(context);
    await context.grant([folder]);
    return folder;
  },

  classify: ({ path }, job) => classify(path, job),
  gather: ({ paths, keepFolderName }, job) => gatherFiles(paths, job, keepFolderName),
  checkSources,
  relink: ({ folder, wanted }, job) => relink(folder, wanted, job),

  async loadPolicy(request) {
    const { loadPolicy } = await import("../deposit/load-policy");
    return loadPolicy("path" in request ? request.path : request.name);
  },
};
