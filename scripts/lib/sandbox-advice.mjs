import { statSync } from "node:fs";
import path from "node:path";
import { outputOf } from "./run.mjs";

/**
 * On Linux, Chromium's sandbox needs user namespaces or a helper that belongs to root, and aborts if it has neither.
 * @param {string} folder The unpacked Electron.
 * @returns {string | null} What to do, if that is so here.
 */
export function sandboxAdvice(folder) {
  if (process.platform !== "linux" || process.getuid?.() === 0) return null;
  const helper = path.join(folder, "chrome-sandbox");
  const found = statSync(helper, { throwIfNoEntry: false });
  if (found?.uid === 0 && found.mode & 0o4000) return null;
  if (outputOf(["unshare", "--user", "--map-root-user", "true"]) !== null) return null;
  const quoted = `'${helper.replaceAll("'", "'\\''")}'`;
  return `
This system shuts user namespaces, as Ubuntu does from 24.04, so Chromium cannot start its sandbox by itself.
An administrator can let its helper run as root:

  sudo chown root ${quoted} && sudo chmod 4755 ${quoted}

Or start without the sandbox, and open only files that you trust:

  npm start -- --no-sandbox
`;
}
