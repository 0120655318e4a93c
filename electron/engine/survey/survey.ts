import type { Job } from "../../../shared/io";
import type { SurveyVerdict } from "../../../shared/survey";
import { savePlan } from "./save-plan";
import { surveyPaths } from "./survey-files";

/** The command's and the library's work. `planPath` is where to save the plan, if it is wanted. */
export async function survey(paths: string[], planPath: string | undefined, job: Job): Promise<SurveyVerdict> {
  const judged = await surveyPaths(paths, job);
  if (planPath) await savePlan(judged, planPath);
  return judged.verdict;
}
