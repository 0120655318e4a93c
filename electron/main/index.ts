import { app, Menu } from "electron";
import path from "node:path";
import { Grants, userDataPath } from "../engine/io";
import { commandArguments, runCommandAndExit } from "./command-line";
import { Engines } from "./engines";
import { lockDownApp, serveWindow } from "./lockdown";
import { MainWindow } from "./main-window";
import { preferPortableData } from "./portable";
import { serveShell } from "./shell";

/** The files and folders named at launch. Switches are Chromium's, and a development launch names the app itself. */
function launchPaths(): string[] {
  const named = process.argv.slice(1).filter((argument) => !argument.startsWith("-"));
  return named.map((argument) => path.resolve(argument)).filter((given) => given !== app.getAppPath());
}

async function start(): Promise<void> {
  const grants = new Grants();
  const ready = app.whenReady().then(() => {
    serveWindow();
    const engines = new Engines(grants, (area) => window.send({ type: "engine-stopped", area }));
    // The start screen needs it, so it starts while the window is being made.
    engines.start("workspace");
    const window = new MainWindow();
    serveShell(window, engines, grants);
    window.browser.on("closed", () => app.quit());
    return window;
  });
  const open = async (paths: string[]): Promise<void> => {
    await grants.add(paths);
    (await ready).open(paths);
  };

  app.on("open-file", (event, file) => {
    event.preventDefault();
    void open([file]);
  });
  app.on("second-instance", async (_event, _argv, _folder, paths) => {
    const { browser } = await ready;
    if (browser.isMinimized()) browser.restore();
    browser.focus();
    await open((paths as { paths: string[] }).paths);
  });
  await open(launchPaths());
}

function openWindow(): void {
  app.setPath("userData", userDataPath("window"));
  // A second launch hands its paths to the first, so that one computer never has a deposit open twice.
  if (!app.requestSingleInstanceLock({ paths: launchPaths() })) return app.quit();
  lockDownApp();
  void start();
}

preferPortableData();
Menu.setApplicationMenu(null);
const command = commandArguments();
if (command) void runCommandAndExit(command);
else openWindow();
