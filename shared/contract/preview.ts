import { z } from "zod";
import type { Cover, CoverSubject, PreviewSubject } from "../preview";
import { call } from "./call";

const subject = z.object({
  kind: z.enum(["cloud", "model"]),
  path: z.string(),
  sha256: z.string().regex(/^[0-9a-f]{64}$/),
  bytes: z.number(),
  modified: z.string(),
  modelBytes: z.number(),
}) satisfies z.ZodType<PreviewSubject>;

const number = z.number();
const coverSubject: z.ZodType<CoverSubject> = subject.extend({
  fileId: z.string(),
  pose: z.object({
    rotation: z.object({ w: number, x: number, y: number, z: number }),
    translation: z.tuple([number, number, number]),
  }),
});

export const previewCalls = {
  /** A PNG of what `subjectOf` gives for a file, or null if it cannot be drawn. */
  preview: call<Uint8Array | null>()(subject, ({ path }) => [path]),
  /** The whole building, from what `coverSubjects` gives for a deposit. Null if nothing can be drawn. */
  cover: call<Cover | null>()(z.object({ subjects: z.array(coverSubject) }), ({ subjects }) =>
    subjects.map(({ path }) => path),
  ),
};
