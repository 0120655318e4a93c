import { contextBridge, ipcRenderer, webUtils } from "electron";
import { channels, type Bridge } from "../../shared/contract";

const bridge: Bridge = {
  call: (name, request) => ipcRenderer.invoke(channels.call, name, request),
  listen: (listener) => void ipcRenderer.on(channels.event, (_event, shellEvent) => listener(shellEvent)),
};
contextBridge.exposeInMainWorld("datestone", bridge);

// A port cannot cross the context bridge, but it can be posted to the page.
ipcRenderer.on(channels.port, ({ ports }, area: string) =>
  window.postMessage({ enginePort: area }, window.origin, ports),
);

/** Electron before 29 has no webUtils, and Electron from 32 no File.path. */
function pathOf(file: File): string {
  return webUtils ? webUtils.getPathForFile(file) : (file as File & { path: string }).path;
}

// Drops are taken here, out of the page's reach, because a dropped path counts as chosen by the user.
window.addEventListener("dragover", (event) => {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
});
window.addEventListener("drop", (event) => {
  const paths = [...(event.dataTransfer?.files ?? [])].map(pathOf).filter(Boolean);
  if (!event.isTrusted || paths.length === 0) return;
  event.preventDefault();
  ipcRenderer.send(channels.drop, paths);
});
