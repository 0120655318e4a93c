import { z } from "zod";
import type { PreviewSubject } from "../preview";
import { call } from "./call";

const subject: z.ZodType<PreviewSubject> = z.object({
  kind: z.enum(["cloud", "model"]),
  path: z.string(),
  sha256: z.string().regex(/^[0-9a-f]{64}$/),
  bytes: z.number(),
  modified: z.string(),
  modelBytes: z.number(),
});

export const previewCalls = {
  /** A PNG of what `subjectOf` gives for a file, or null if it cannot be drawn. */
  preview: call<Uint8Array | null>()(subject, ({ path }) => [path]),
};
