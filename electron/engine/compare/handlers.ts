import type { compareCalls, Handlers } from "../../../shared/contract";
import { compareFiles } from "./compare-files";

export const handlers: Handlers<typeof compareCalls> = {
  compare: ({ original, derivative, toleranceMetres }, job) => compareFiles(original, derivative, toleranceMetres, job),
};
