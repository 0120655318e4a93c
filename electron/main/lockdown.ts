import { app, protocol, session, type Session } from "electron";
import { readFile } from "node:fs/promises";
import path from "node:path";
import { builtPath } from "../engine/io";

const scheme = "datestone";
export const appOrigin = `${scheme}://app`;

// MUI writes its style sheets into the page, hence the inline styles. No script is inline, and none is evaluated.
const contentSecurityPolicy = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "worker-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join("; ");

const mediaTypes: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".txt": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".woff2": "font/woff2",
  // The character maps and fonts of PDF.js.
  ".bcmap": "application/octet-stream",
  ".pfb": "application/octet-stream",
};

/** Must run before the app is ready. */
export function lockDownApp(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  app.commandLine.appendSwitch("disable-background-networking");
  app.commandLine.appendSwitch("no-proxy-server");
  app.on("session-created", lockDownSession);
  app.on("web-contents-created", (_event, contents) => {
    contents.on("will-navigate", (event) => event.preventDefault());
    contents.on("will-attach-webview", (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: "deny" }));
  });
}

function lockDownSession(locked: Session): void {
  // The spellchecker would fetch its dictionaries.
  locked.setSpellCheckerEnabled(false);
  locked.setSpellCheckerLanguages([]);
  locked.setPermissionRequestHandler((_contents, permission, decide) =>
    decide(permission === "clipboard-sanitized-write"),
  );
  locked.setPermissionCheckHandler(() => false);
  locked.on("will-download", (event) => event.preventDefault());
  locked.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: !/^(datestone|data|blob|devtools):/.test(url) }),
  );
}

/** Serves the built window, and nothing else, from a scheme of its own. */
export function serveWindow(): void {
  const folder = builtPath("renderer");
  session.defaultSession.protocol.handle(scheme, async ({ url }) => {
    const file = path.join(folder, new URL(url).pathname);
    const type = mediaTypes[path.extname(file)];
    const body = type && file.startsWith(folder + path.sep) ? await readFile(file).catch(() => null) : null;
    if (!body) return new Response(null, { status: 404 });
    return new Response(body, { headers: { "Content-Type": type, "Content-Security-Policy": contentSecurityPolicy } });
  });
}
