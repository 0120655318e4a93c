import type { Handlers, previewCalls } from "../../../shared/contract";
import { newQueue, throwIfCancelled } from "../../../shared/io";
import { previewLimits } from "../../../shared/limits";
import { drawnPreview } from "./preview-of";

const inTurn = newQueue();

export const handlers: Handlers<typeof previewCalls> = {
  // One at a time: a file list asks for all its rows at once, and each model takes a worker and its memory.
  preview: (subject, job) =>
    inTurn(() => {
      throwIfCancelled(job);
      return drawnPreview(subject, "full", ({ modelBytes }) => modelBytes <= previewLimits.listedModelBytes, job);
    }),
};
