import { z } from "zod";
import { idsDocumentSchema, type DepositFile } from "../deposit";
import type { Inspection } from "../formats";
import type { FailureData } from "../io";
import { call } from "./call";

/** A file as it was when it was read. */
export type InspectedFile = Pick<DepositFile, "bytes" | "modified" | "inspected"> & { inspection: Inspection };

export type InspectionUpdate = { id: string } & (
  { state: "started" } | { state: "read"; result: InspectedFile } | { state: "failed"; failure: FailureData }
);

const fileToInspect = z.object({
  id: z.string(),
  path: z.string(),
  source: z.string().min(1),
  bytes: z.number(),
  /** Also estimate the quality of its scans. */
  quality: z.boolean(),
  /** The engine has died on this file, so it is identified and digested without its format's reader. */
  stoppedEngine: z.boolean().optional(),
});

const inspectRequest = z.object({
  files: z.array(fileToInspect),
  ids: z.array(idsDocumentSchema),
  /** How many small files are read at a time. With one, it is clear on which file an engine has died. */
  atOnce: z.int().min(1).max(8),
});

export type InspectRequest = z.infer<typeof inspectRequest>;

export const inspectionCalls = {
  inspectFiles: call<null, InspectionUpdate>()(inspectRequest, ({ files }) => files.map(({ source }) => source)),
};
