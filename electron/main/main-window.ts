import { BrowserWindow, nativeTheme } from "electron";
import { existsSync } from "node:fs";
import { channels, type ShellEvent } from "../../shared/contract";
import { englishTranslator, type Translator } from "../../shared/i18n";
import { builtPath } from "../engine/io";
import { appOrigin } from "./lockdown";
import { showLongWork } from "./long-work";
import { buildContextMenu } from "./menu";

/** A window that is hung, or crashes at once, must not trap the user. */
const patienceMs = 10_000;

/** The one window: it saves before it closes, and comes back to its deposit after a crash. */
export class MainWindow {
  readonly browser = new BrowserWindow({
    width: 1366,
    height: 768,
    minWidth: 1024,
    minHeight: 600,
    backgroundColor: nativeTheme.shouldUseDarkColors ? "#16191b" : "#f5f3ee",
    icon: builtPath("renderer", "icon.png"),
    webPreferences: {
      preload: builtPath("node", "preload.cjs"),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      // Saving and the queue of files run on timers, which must go on behind other windows.
      backgroundThrottling: false,
    },
  });

  /** The deposit that is open. */
  working: string | null = null;
  /** Into the language that the page speaks. */
  translate: Translator["t"] = englishTranslator.t;
  #toOpen: string[] = [];
  #started = false;
  #askedToClose = 0;

  constructor() {
    const { webContents } = this.browser;
    webContents.on("context-menu", (_event, clicked) =>
      buildContextMenu(this.translate, clicked)?.popup({ window: this.browser }),
    );
    webContents.on("render-process-gone", () => {
      showLongWork(this.browser, null);
      // Straight away, the reload would race the dying process.
      setTimeout(() => !this.browser.isDestroyed() && webContents.reload(), this.#started ? 100 : patienceMs);
      this.#started = false;
      // The page that comes back has not been asked, and must get its chance to save.
      this.#askedToClose = 0;
    });
    this.browser.on("close", (event) => {
      if (!this.#started || (this.#askedToClose > 0 && Date.now() - this.#askedToClose > patienceMs)) return;
      event.preventDefault();
      this.#askedToClose ||= Date.now();
      this.send({ type: "closing" });
    });
    void this.browser.loadURL(`${appOrigin}/index.html`);
  }

  send(event: ShellEvent): void {
    if (this.#started && !this.browser.isDestroyed()) this.browser.webContents.send(channels.event, event);
  }

  open(paths: string[]): void {
    if (!this.#started) this.#toOpen.push(...paths);
    else if (paths.length > 0) this.send({ type: "open", paths });
  }

  /** Returns what the page should open first. */
  started(): string[] {
    this.#started = true;
    if (this.#toOpen.length > 0) return this.#toOpen.splice(0);
    // A blank deposit has no file yet.
    return this.working && existsSync(this.working) ? [this.working] : [];
  }

  finishClosing(proceed: boolean): void {
    this.#askedToClose = 0;
    if (proceed) this.browser.destroy();
  }
}
