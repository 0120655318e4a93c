import type { Handlers } from "../../../shared/contract/call";
import type { compareCalls } from "../../../shared/contract/compare";
import { compareFiles } from "./compare-files";

export const handlers: Handlers<typeof compareCalls> = {
  compare: ({ original, derivative, toleranceMetres }, job) => compareFiles(original, derivative, toleranceMetres, job),
};
