import { create } from "zustand";
import type { SurveyRequest } from "../../shared/contract";
import type { Deposit } from "../../shared/deposit";
import { toFailureData, type FailureData } from "../../shared/io";
import type { Survey } from "../../shared/survey";
import { callEngine } from "../engine/client";
import { t } from "../i18n";
import { runJob } from "../stores/jobs";

interface SurveyState {
  /** The `filesKey` of the files that the rest is about. */
  key: string | null;
  running: boolean;
  survey: Survey | null;
  failure: FailureData | null;
}

/** It outlives the screen, so a long check goes on while the user is elsewhere. */
export const useSurvey = create<SurveyState>(() => ({ key: null, running: false, survey: null, failure: null }));

/** Changes whenever a file is added, taken out or altered, so that no verdict stands beside other files. */
export function filesKey({ id, files }: Deposit): string {
  return JSON.stringify([id, files.map(({ source, bytes, modified }) => [source, bytes, modified])]);
}

function requestFor({ files, omissions }: Deposit): SurveyRequest {
  const { compare } = new Intl.Collator("en", { numeric: true });
  return {
    files: files.map(({ path, source, bytes }) => ({ path, source, bytes })).sort((a, b) => compare(a.path, b.path)),
    unread: omissions.filter(({ reason }) => reason === "unreadable" || reason === "link").map(({ path }) => path),
  };
}

export async function runSurvey(deposit: Deposit): Promise<void> {
  if (useSurvey.getState().running) return;
  useSurvey.setState({ key: filesKey(deposit), running: true, survey: null, failure: null });
  try {
    const survey = await runJob(t("Checking the survey"), (controls) =>
      callEngine("survey", "survey", requestFor(deposit), controls),
    );
    useSurvey.setState({ survey, running: false });
  } catch (error) {
    const failure = toFailureData(error);
    useSurvey.setState({ failure: failure.kind === "cancelled" ? null : failure, running: false });
  }
}
