import { afterAll, expect, test, vi } from "vitest";
import type { ShellEvent } from "../../shared/contract/shell";
import { connectShell } from "./shell-events";

const { happened, listeners } = vi.hoisted(() => ({
  happened: [] as string[],
  listeners: [] as ((event: ShellEvent) => void)[],
}));

vi.mock("../engine/client", () => ({}));
vi.mock("../engine/shell", () => ({
  callShell: async () => null,
  onShellEvent: (listener: (event: ShellEvent) => void) => listeners.push(listener),
}));
vi.mock("../stores/navigation", () => ({ goTo: () => happened.push("left") }));
vi.mock("./open", () => {
  const leave = () => happened.push("left");
  return { closeDeposit: leave, mayLeave: leave, openPaths: leave, openSample: leave, saveDepositAs: leave };
});

class Field {
  value = "Mill";
  blur = () => happened.push("stored");
  focus = () => happened.push("focused");
}

afterAll(() => void vi.unstubAllGlobals());

test.each<[ShellEvent, string[]]>([
  [{ type: "menu", command: "step-export" }, ["stored", "focused", "left"]],
  [{ type: "menu", command: "close-deposit" }, ["stored", "focused", "left"]],
  [{ type: "drop", paths: ["/mill.datestone"] }, ["stored", "focused", "left"]],
  [{ type: "closing" }, ["stored", "focused", "left"]],
  [{ type: "menu", command: "undo" }, ["undo"]],
  [{ type: "engine-stopped", area: "preview" }, []],
])("while a field is being typed in, %j leads to %j", (event, expected) => {
  vi.stubGlobal("HTMLInputElement", Field);
  vi.stubGlobal("window", new EventTarget());
  vi.stubGlobal("document", { activeElement: new Field(), execCommand: (name: string) => happened.push(name) });
  if (listeners.length === 0) connectShell();
  listeners[0](event);
  expect(happened.splice(0)).toEqual(expected);
});
