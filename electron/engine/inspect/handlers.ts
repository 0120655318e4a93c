import type { Handlers } from "../../../shared/contract/call";
import type { inspectionCalls } from "../../../shared/contract/inspection";
import { dated } from "./dated";
import { inspectAfterStop, inspectFile } from "./inspect-file";

export const handlers: Handlers<typeof inspectionCalls> = {
  inspect: ({ path, ids }, job) => dated(path, () => inspectFile(path, { quality: true, ids }, job)),
  inspectAfterStop: ({ path }, job) => dated(path, () => inspectAfterStop(path, job)),
};
