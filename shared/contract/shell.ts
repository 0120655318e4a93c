import { z } from "zod";
import { languageCodes } from "../i18n";
import { areas, type Area } from "./areas";
import { call } from "./call";

const filters = z.array(z.object({ name: z.string(), extensions: z.array(z.string()) })).optional();

const longWork = z.object({ share: z.number().min(0).max(1).nullable() }).nullable();

/** Null if nothing is running. `share` is how much is done, where that is known. */
export type LongWork = z.infer<typeof longWork>;

/** What the main process does for the window. A path that comes out of a dialog may be reached from then on. */
export const shellCalls = {
  /** Empty if the user cancels. */
  chooseOpen: call<string[]>()(z.object({ title: z.string(), kind: z.enum(["file", "files", "folder"]), filters })),
  /** Null if the user cancels. */
  chooseSave: call<string | null>()(z.object({ title: z.string(), defaultName: z.string(), filters })),
  showInFolder: call<null>()(z.object({ path: z.string() }), (request) => [request.path]),
  /** Prints a page that needs no script and no other file. */
  savePdf: call<null>()(z.object({ html: z.string(), path: z.string() }), (request) => [request.path]),
  /** Keeps the native menus and the title in step with the window. */
  present: call<null>()(
    z.object({
      language: z.enum(languageCodes),
      theme: z.enum(["system", "light", "dark"]),
      depositOpen: z.boolean(),
    }),
  ),
  /** Starts an area's engine if need be. The port to it arrives as a window message. */
  connect: call<null>()(z.object({ area: z.enum(areas) })),
  /** The window has started. Returns what it should open first. */
  started: call<string[]>()(z.null()),
  /** The deposit that the window would come back to after a crash. */
  working: call<null>()(z.object({ path: z.string().nullable() }), ({ path }) => (path ? [path] : [])),
  /** Shows running work on the taskbar, and keeps the computer awake for it. */
  longWork: call<null>()(longWork),
  /** The Electron that `npm start` has fallen back on, and the package that it came from. Null for any other. */
  standIn: call<{ version: string; source: string } | null>()(z.null()),
  /** The answer to `closing`: everything is saved, or the user has chosen to stay. */
  close: call<null>()(z.object({ proceed: z.boolean() })),
};

export type MenuCommand =
  | "new-deposit"
  | "open-deposit"
  | "open-package"
  | "open-sample"
  | "add-files"
  | "add-folder"
  | "save-as"
  | "close-deposit"
  | "undo"
  | "redo"
  | "settings"
  | "about"
  | "catalogue"
  | "compare"
  | "survey"
  | `step-${"overview" | "files" | "inspect" | "describe" | "review" | "export"}`;

export type ShellEvent =
  | { type: "menu"; command: MenuCommand }
  /** Named to a second launch, or opened from the file manager. */
  | { type: "open"; paths: string[] }
  | { type: "drop"; paths: string[] }
  | { type: "engine-stopped"; area: Area }
  | { type: "closing" };
