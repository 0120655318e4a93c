import { app, dialog, ipcMain, Menu, nativeTheme, shell, type IpcMainEvent, type IpcMainInvokeEvent } from "electron";
import { existsSync } from "node:fs";
import path from "node:path";
import { z } from "zod";
import { channels, shellCalls, type Handlers } from "../../shared/contract";
import { loadTranslator } from "../../shared/i18n";
import { dispatch, type Service } from "../engine/host";
import type { Grants } from "../engine/io";
import type { Engines } from "./engines";
import { lastFolder, rememberFolderOf } from "./last-folders";
import { appOrigin } from "./lockdown";
import { showLongWork } from "./long-work";
import type { MainWindow } from "./main-window";
import { buildMenu } from "./menu";
import { savePdf } from "./print";

const openProperties = {
  file: ["openFile"],
  files: ["openFile", "multiSelections"],
  folder: ["openDirectory", "createDirectory"],
} as const;

function shellHandlers(window: MainWindow, engines: Engines, grants: Grants): Handlers<typeof shellCalls> {
  return {
    async chooseOpen({ title, kind, filters }) {
      const { filePaths } = await dialog.showOpenDialog(window.browser, {
        title,
        filters,
        defaultPath: await lastFolder("open"),
        properties: [...openProperties[kind]],
      });
      if (filePaths.length > 0) await rememberFolderOf("open", filePaths[0]);
      await grants.add(filePaths);
      return filePaths;
    },
    async chooseSave({ title, defaultName, filters }) {
      const { filePath } = await dialog.showSaveDialog(window.browser, {
        title,
        filters,
        defaultPath: path.join((await lastFolder("save")) ?? documentsFolder(), path.basename(defaultName)),
      });
      if (!filePath) return null;
      await rememberFolderOf("save", filePath);
      // On Linux the dialog does not add the extension.
      const extensions = filters?.flatMap((filter) => filter.extensions) ?? [];
      const complete =
        extensions.length === 0 || extensions.some((end) => end === "*" || filePath.toLowerCase().endsWith(`.${end}`));
      const chosen = complete ? filePath : unusedName(filePath, extensions[0]);
      await grants.add([chosen]);
      return chosen;
    },
    async showInFolder(request) {
      shell.showItemInFolder(request.path);
      return null;
    },
    savePdf: (request) => savePdf(request.html, request.path).then(() => null),
    async present({ language, theme, depositOpen }) {
      nativeTheme.themeSource = theme;
      const { t } = await loadTranslator(language);
      window.translate = t;
      Menu.setApplicationMenu(buildMenu(t, depositOpen, (command) => window.send({ type: "menu", command })));
      return null;
    },
    async connect({ area }) {
      window.browser.webContents.postMessage(channels.port, area, [engines.connect(area)]);
      return null;
    },
    started: async () => window.started(),
    async working(request) {
      window.working = request.path;
      return null;
    },
    async longWork(work) {
      showLongWork(window.browser, work);
      return null;
    },
    async standIn() {
      const source = process.env.DATESTONE_STAND_IN;
      return source ? { version: process.versions.electron, source } : null;
    },
    async close({ proceed }) {
      window.finishClosing(proceed);
      return null;
    },
  };
}

function documentsFolder(): string {
  try {
    return app.getPath("documents");
  } catch {
    // Windows cannot name it while it lies on a share that is out of reach.
    return app.getPath("home");
  }
}

/** The dialog has not asked about replacing a file of the completed name, so none is replaced. */
function unusedName(stem: string, extension: string): string {
  for (let n = 1; ; n++) {
    const name = `${stem}${n > 1 ? ` ${n}` : ""}.${extension.replace(/\W/g, "")}`;
    if (!existsSync(name)) return name;
  }
}

/** Answers the window's top frame, and nobody else. */
export function serveShell(window: MainWindow, engines: Engines, grants: Grants): void {
  const service = { calls: shellCalls, handlers: shellHandlers(window, engines, grants) } as Service<unknown>;
  const fromWindow = ({ senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean =>
    senderFrame === window.browser.webContents.mainFrame && senderFrame.url.startsWith(`${appOrigin}/`);

  ipcMain.handle(channels.call, (event, name: unknown, request: unknown) => {
    if (!fromWindow(event)) throw new Error("Only Datestone's window may call.");
    return dispatch(service, name, request, null, (paths) => grants.require(paths));
  });
  // The page cannot send this: the preload does, for a drop that the user really made.
  ipcMain.on(channels.drop, async (event, payload: unknown) => {
    const paths = z.array(z.string().min(1)).safeParse(payload).data;
    if (!paths || !fromWindow(event)) return;
    await grants.add(paths);
    window.send({ type: "drop", paths });
  });
}
