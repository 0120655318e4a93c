import { z } from "zod";
import { idsDocumentSchema } from "../deposit/schema";
import type { Inspection } from "../inspection/inspection";
import { call } from "./call";

/** A file as it was when it was read. */
export interface InspectedFile {
  inspection: Inspection;
  modified: string;
}

const path = z.string().min(1);

export const inspectionCalls = {
  inspect: call<InspectedFile>()(z.object({ path, ids: z.array(idsDocumentSchema) }), (request) => [request.path]),
  /** Identification and digest without the format's reader, for a file on which the engine has died. */
  inspectAfterStop: call<InspectedFile>()(z.object({ path }), (request) => [request.path]),
};
