import { z } from "zod";
import { depositSchema, sourcesOf } from "../deposit";
import { languageCodes } from "../i18n";
import { call } from "./call";

const page = z.object({ deposit: depositSchema, language: z.enum(languageCodes), path: z.string().nullable() });

/** Each returns a page of HTML, after saving it if a path is given. */
export const reviewCalls = {
  report: call<string>()(page, ({ deposit, path }) => [...sourcesOf(deposit), ...(path ? [path] : [])]),
  questions: call<string>()(page, ({ path }) => (path ? [path] : [])),
};
