import { powerSaveBlocker, type BrowserWindow } from "electron";
import type { LongWork } from "../../shared/contract";

/** Electron's values for no bar, and for one that shows only that something is going on. */
const [noBar, restlessBar] = [-1, 2];

let blocker: number | null = null;

/** Shows work on the taskbar or the Dock, and keeps the computer awake for it. The screen may still go dark. */
export function showLongWork(browser: BrowserWindow, work: LongWork): void {
  if (work) {
    blocker ??= powerSaveBlocker.start("prevent-app-suspension");
  } else if (blocker !== null) {
    powerSaveBlocker.stop(blocker);
    blocker = null;
  }
  if (!browser.isDestroyed()) browser.setProgressBar(work ? (work.share ?? restlessBar) : noBar);
}
