import { z } from "zod";
import {
  depositFileSchema,
  depositWithoutFilesSchema,
  settingsSchema,
  sourcesOf,
  type Deposit,
  type DepositFile,
  type Omission,
  type Policy,
  type RecentDeposit,
  type Settings,
} from "../deposit";
import type { FailureData } from "../io";
import { call } from "./call";

export interface OpenedDeposit {
  deposit: Deposit;
  /** Where it is saved from now on: a new file if it came from a backup. */
  path: string;
  revision: string | null;
}

export type OpenOutcome = { opened: OpenedDeposit } | { unreadable: FailureData; backupSaved: string };

export interface SavedDeposit {
  /** Differs from the path asked for if another program had saved there: then this is a copy beside it. */
  path: string;
  revision: string;
}

/** How a source differs from what the deposit knows of it. */
export type SourceChange =
  { id: string; missing: true } | { id: string; missing: false; bytes: number; modified: string };

const path = z.string().min(1);
const onePath = z.object({ path });
const knownSource = z.object({ id: z.string(), source: path, bytes: z.number(), modified: z.string() });

/** The deposit file, its sources, and what the user has set. */
export const workspaceCalls = {
  loadSettings: call<{ settings: Settings; recent: RecentDeposit[] }>()(z.null()),
  saveSettings: call<null>()(settingsSchema),
  forgetRecent: call<RecentDeposit[]>()(onePath),

  /** Where a deposit is kept until the user saves it elsewhere. */
  newDepositPath: call<string>()(z.object({ id: z.uuid() })),
  openDeposit: call<OpenOutcome>()(z.object({ path, fromBackup: z.boolean() }), (request) => [request.path]),
  /** A file that is as it was in the last save is named by its id alone. Null means: send them all. */
  saveDeposit: call<SavedDeposit | null>()(
    z.object({
      path,
      writer: z.uuid(),
      /** After Save as: where it was until now. */
      movedFrom: path.optional(),
      /** Null writes over whatever is there, which the user has confirmed in a dialog. */
      revision: z.string().nullable(),
      deposit: depositWithoutFilesSchema,
      files: z.array(z.union([z.string(), depositFileSchema])),
    }),
    ({ path, deposit, files }) => [
      path,
      ...sourcesOf({ ...deposit, files: files.filter((file) => typeof file !== "string") }),
    ],
  ),

  /** The folder of the sample building, which is generated if it is not there. */
  sample: call<string>()(z.null()),

  classify: call<"deposit" | "package" | "folder" | "file">()(onePath, (request) => [request.path]),
  gather: call<{ files: DepositFile[]; omissions: Omission[] }>()(
    z.object({ paths: z.array(path), keepFolderName: z.boolean() }),
    (request) => request.paths,
  ),
  checkSources: call<SourceChange[]>()(z.array(knownSource), (files) => files.map((file) => file.source)),
  /** Looks in a folder for files of the given digests. */
  relink: call<{ id: string; source: string; modified: string }[]>()(
    z.object({
      folder: path,
      wanted: z.array(z.object({ id: z.string(), path, bytes: z.number(), sha256: z.string().nullable() })),
    }),
    (request) => [request.folder],
  ),
  loadPolicy: call<Policy>()(
    z.union([onePath, z.object({ name: z.enum(["lenient", "strict", "heritage"]) })]),
    (request) => ("path" in request ? [request.path] : []),
  ),
};
