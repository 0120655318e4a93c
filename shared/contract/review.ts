import { z } from "zod";
import { depositSchema, sourcesOf } from "../deposit/schema";
import { call } from "./call";

export const reviewCalls = {
  /** Returns the report's HTML, after saving it if a path is given. */
  report: call<string>()(
    z.object({ deposit: depositSchema, language: z.enum(["en", "de"]), path: z.string().nullable() }),
    ({ deposit, path }) => [...sourcesOf(deposit), ...(path ? [path] : [])],
  ),
};
