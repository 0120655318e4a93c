import type { Handlers, inspectionCalls } from "../../../shared/contract";
import { inspectFiles } from "./inspect-files";

export const handlers: Handlers<typeof inspectionCalls> = {
  async inspectFiles(request, context) {
    await inspectFiles(request, context, (update) => context.send(update));
    return null;
  },
};
