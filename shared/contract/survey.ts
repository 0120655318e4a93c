import { z } from "zod";
import type { Survey } from "../survey";
import { call } from "./call";

const surveyRequest = z.object({
  /** `path` is what the verdict calls a file, and `source` is where it lies. */
  files: z.array(z.object({ path: z.string(), source: z.string().min(1), bytes: z.number() })),
  /** What lay among them and was not opened: links, and folders that cannot be listed. */
  unread: z.array(z.string()),
});

export type SurveyRequest = z.infer<typeof surveyRequest>;

export const surveyCalls = {
  survey: call<Survey>()(surveyRequest, ({ files }) => files.map(({ source }) => source)),
  /** The window draws the picture, since it has the fonts for its language. */
  savePlan: call<null>()(z.object({ png: z.instanceof(Uint8Array), path: z.string() }), ({ path }) => [path]),
};
