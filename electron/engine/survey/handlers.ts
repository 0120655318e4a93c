import type { Handlers, surveyCalls } from "../../../shared/contract";
import { writeFileAtomically } from "../io";
import { surveyFiles } from "./survey-files";

export const handlers: Handlers<typeof surveyCalls> = {
  survey: surveyFiles,
  async savePlan({ png, path }) {
    await writeFileAtomically(path, png);
    return null;
  },
};
