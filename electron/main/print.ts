import { BrowserWindow, session } from "electron";
import { writeFileAtomically } from "../engine/io";

/** Prints in a hidden window that runs no script and can load nothing but the page itself. */
export async function savePdf(html: string, path: string): Promise<void> {
  const partition = session.fromPartition(`print-${Date.now()}`);
  const headers = {
    "Content-Type": "text/html; charset=utf-8",
    "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'; img-src data:",
  };
  partition.protocol.handle("datestone", () => new Response(html, { headers }));
  const window = new BrowserWindow({
    show: false,
    webPreferences: { session: partition, javascript: false, sandbox: true, spellcheck: false },
  });
  try {
    await window.loadURL("datestone://print/report.html");
    await writeFileAtomically(path, await window.webContents.printToPDF({ pageSize: "A4", printBackground: true }));
  } finally {
    window.destroy();
  }
}
