import type { Handlers, previewCalls } from "../../../shared/contract";
import { coverOf } from "./cover-of";
import { previewOf } from "./preview-of";

export const handlers: Handlers<typeof previewCalls> = {
  async preview(subject, job) {
    const drawn = await previewOf(subject, "full", job);
    return typeof drawn === "string" ? null : drawn;
  },
  cover: ({ subjects }, job) => coverOf(subjects, job),
};
