import { afterEach, expect, test, vi } from "vitest";
import { MainWindow } from "./main-window";

vi.mock("electron", async () => {
  const { EventEmitter } = await import("node:events");
  class BrowserWindow extends EventEmitter {
    webContents = Object.assign(new EventEmitter(), { send: vi.fn(), reload: vi.fn() });
    loadURL = vi.fn();
    isDestroyed = () => false;
  }
  return { BrowserWindow, nativeTheme: {} };
});

afterEach(() => void vi.useRealTimers());

test.each([
  ["hangs is closed at the second try", false, 1],
  ["crashed and came back is asked to save again", true, 2],
])("a page that was asked to close and %s", (_, crashes, timesHeldOpen) => {
  vi.useFakeTimers();
  const window = new MainWindow();
  const preventDefault = vi.fn();
  window.started();
  window.browser.emit("close", { preventDefault });
  if (crashes) {
    window.browser.webContents.emit("render-process-gone");
    window.started();
  }
  vi.advanceTimersByTime(60_000);
  window.browser.emit("close", { preventDefault });
  expect(preventDefault).toHaveBeenCalledTimes(timesHeldOpen);
});
