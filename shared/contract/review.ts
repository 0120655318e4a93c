import { z } from "zod";
import { depositSchema, sourcesOf } from "../deposit";
import { languageCodes } from "../i18n";
import { call } from "./call";

export const reviewCalls = {
  /** Returns the report's HTML, after saving it if a path is given. */
  report: call<string>()(
    z.object({ deposit: depositSchema, language: z.enum(languageCodes), path: z.string().nullable() }),
    ({ deposit, path }) => [...sourcesOf(deposit), ...(path ? [path] : [])],
  ),
};
