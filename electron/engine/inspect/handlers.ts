import type { Handlers } from "../../../shared/contract/call";
import type { inspectionCalls } from "../../../shared/contract/inspection";
import { inspectFiles } from "./inspect-files";

export const handlers: Handlers<typeof inspectionCalls> = {
  async inspectFiles(request, context) {
    await inspectFiles(request, context, (update) => context.send(update));
    return null;
  },
};
