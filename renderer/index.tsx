import "@fontsource-variable/inter/wght.css";
import { createRoot } from "react-dom/client";
import { callShell } from "./engine/shell";
import { App } from "./shell/App";
import { notifyFailure } from "./stores/notices";
import { loadSettings } from "./stores/settings";
import { startAutosave } from "./workspace/autosave";
import { openPaths } from "./workspace/open";
import { startReading } from "./workspace/reading";
import { connectShell } from "./workspace/shell-events";
import { watchSurroundings } from "./workspace/surroundings";

async function start(): Promise<void> {
  await loadSettings().catch(notifyFailure);
  createRoot(document.getElementById("root") as HTMLElement).render(<App />);
  connectShell();
  startAutosave();
  startReading();
  watchSurroundings();
  await openPaths(await callShell("started", null));
}

start().catch(notifyFailure);
