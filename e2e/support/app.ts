import { _electron, expect, type ElectronApplication, type Page } from "@playwright/test";
import { spawnSync, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";

export const runtime = JSON.parse(process.env.DATESTONE_RUNTIME ?? "null") as {
  folder: string;
  executable: string;
  args: string[];
  standInVersion: string | null;
};

// Only WebGL goes through SwiftShader: compositing the whole window with it would double the cost of a test.
export const softwareWebGl = ["--disable-gpu", "--enable-unsafe-swiftshader"];

export interface LaunchOptions {
  /** Files or folders to open. */
  open?: string[];
  /** Chromium's switches. By default WebGL runs in software. */
  switches?: string[];
  env?: Record<string, string>;
  /** The program and its first arguments, in place of Electron with the checkout. */
  command?: string[];
}

type Step = "Overview" | "Files" | "Inspect" | "Describe" | "Review" | "Export";

/** The real app, as a user meets it. */
export class App {
  /** Uncaught errors and breaches of the content security policy. A test fails if there are any. */
  readonly errors: string[] = [];

  readonly process: ChildProcess;

  private constructor(
    readonly electron: ElectronApplication,
    readonly page: Page,
  ) {
    this.process = electron.process();
    page.setDefaultTimeout(30_000);
    page.on("pageerror", (error) => this.errors.push(error.stack ?? error.message));
    page.on("console", (message) => {
      if (message.text().includes("Content Security Policy")) this.errors.push(message.text());
    });
  }

  static async launch(home: string, { open = [], switches = softwareWebGl, env, command }: LaunchOptions = {}) {
    const [executablePath, ...args] = command ?? [runtime.executable, ...runtime.args];
    const electron = await _electron.launch({
      executablePath,
      args: [...args, "--lang=en-GB", ...switches, ...open],
      env: { ...(process.env as Record<string, string>), LANGUAGE: "en_GB", DATESTONE_HOME: home, ...env },
      colorScheme: null,
    });
    const app = new App(electron, await electron.firstWindow());
    await app.main((electron) => {
      const [window] = electron.BrowserWindow.getAllWindows();
      window.setBounds({ x: 0, y: 0, width: 1366, height: 768 });
    });
    await app.page.getByRole("main").waitFor();
    return app;
  }

  /** Runs in the main process. Playwright hands the oldest Electron that we test on an empty module, hence this. */
  main<Result, Arg = undefined>(work: (electron: typeof import("electron"), arg: Arg) => Result, arg?: Arg) {
    return this.electron.evaluate(
      (given, [source, value]) =>
        (0, eval)(`(${source})`)(given.app ? given : process.mainModule!.require("electron"), value),
      [work.toString(), arg] as const,
    ) as Promise<Awaited<Result>>;
  }

  /** What the next native open or save dialogs answer. */
  async willChoose(...paths: string[]) {
    await this.main(({ dialog }, chosen) => {
      dialog.showOpenDialog = (async () => ({ canceled: false, filePaths: chosen })) as never;
      dialog.showSaveDialog = (async () => ({ canceled: false, filePath: chosen[0] })) as never;
    }, paths);
  }

  /** Drags from the file manager onto the window. */
  async drop(...files: string[]) {
    const devtools = await this.page.context().newCDPSession(this.page);
    for (const type of ["dragEnter", "dragOver", "drop"] as const) {
      await devtools.send("Input.dispatchDragEvent", {
        type,
        x: 600,
        y: 300,
        data: { items: [], files, dragOperationsMask: 1 },
      });
    }
    await devtools.detach();
  }

  async menu(command: string) {
    await this.main(({ Menu }, id) => void Menu.getApplicationMenu()!.getMenuItemById(id)!.click(), command);
  }

  async goTo(step: Step) {
    await this.page.getByRole("tablist", { name: "Steps" }).getByRole("tab", { name: step }).click();
  }

  /** Waits until the deposit has files, and each has been read. */
  async inspected() {
    await expect(this.page.locator("[data-files-read=all]")).toBeAttached({ timeout: 180_000 });
  }

  async saved() {
    await expect(this.page.locator("[data-save-state=saved]")).toBeAttached();
  }

  async setTheme(theme: "light" | "dark") {
    await this.page.emulateMedia({ colorScheme: theme });
    await expect(this.page.locator("html")).toHaveCSS("color-scheme", theme);
  }

  /** The process id of an area's engine, if it is running. */
  enginePid(area: string) {
    return this.main(
      ({ app }, name) => app.getAppMetrics().find((metric) => metric.name === name || metric.serviceName === name)?.pid,
      `Datestone ${area}`,
    );
  }

  /** Fails on any serious or critical violation that axe finds on the screen as it stands. */
  async expectAccessible() {
    await this.page.evaluate(() =>
      Promise.allSettled(
        document.getAnimations().flatMap((a) => (a.effect?.getTiming().iterations === Infinity ? [] : a.finished)),
      ),
    );
    if (!(await this.page.evaluate("'axe' in window"))) {
      await this.page.evaluate(readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"));
    }
    const violations = await this.page.evaluate<import("axe-core").Result[]>(
      "axe.run({ resultTypes: ['violations'], preload: false }).then((result) => result.violations)",
    );
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect(
      serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
    ).toEqual([]);
  }

  /** Quits as a user would, which saves first. */
  async close() {
    // Playwright's own close() needs the module that it does not get from the oldest Electron.
    const ended = once(this.process, "exit", { signal: AbortSignal.timeout(30_000) });
    await this.main(({ app }) => void setTimeout(() => app.quit()));
    await ended;
  }

  /** Ends the app and its engines at once, as a power cut would. */
  async kill() {
    if (this.process.exitCode !== null || this.process.signalCode !== null) return;
    const ended = once(this.process, "exit");
    if (process.platform === "win32") spawnSync("taskkill", ["/pid", `${this.process.pid}`, "/t", "/f"]);
    else process.kill(-this.process.pid!, "SIGKILL");
    await ended;
  }
}
