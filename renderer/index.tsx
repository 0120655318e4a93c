import "@fontsource-variable/inter/wght.css";
import { createRoot } from "react-dom/client";
import { callShell } from "./engine/shell";
import { App } from "./shell/App";
import { notifyFailure } from "./stores/notices";
import { loadSettings } from "./stores/settings";
import { startAutosave } from "./workspace/autosave";
import { reportLongWork } from "./workspace/long-work";
import { openInTurn } from "./workspace/openings";
import { startReading } from "./workspace/reading";
import { connectShell } from "./workspace/shell-events";
import { warnOfStandIn } from "./workspace/stand-in";
import { watchSurroundings } from "./workspace/surroundings";

async function start(): Promise<void> {
  await loadSettings().catch(notifyFailure);
  createRoot(document.getElementById("root") as HTMLElement).render(<App />);
  connectShell();
  startAutosave();
  startReading();
  watchSurroundings();
  reportLongWork();
  warnOfStandIn().catch(notifyFailure);
  await openInTurn(await callShell("started", null));
}

start().catch(notifyFailure);
