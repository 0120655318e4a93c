import { create } from "zustand";
import { needsReading } from "../../shared/deposit";
import { placeQuestion, type Surroundings } from "../../shared/describe";
import { bareSurroundings } from "../../shared/review";
import { callEngine } from "../engine/client";
import { currentDeposit, useDepositStore } from "../stores/deposit";
import { notifyFailure } from "../stores/notices";
import { useSettings } from "../stores/settings";

/** What the open deposit's description is held against. `pending` while the gazetteer has yet to answer. */
export const useSurroundings = create<{ surroundings: Surroundings; pending: boolean }>(() => ({
  surroundings: bareSurroundings(),
  pending: false,
}));

/** Half a coordinate is another place, and no reason for a warning. */
const typingPauseMs = 300;

let asked = "";
let timer: ReturnType<typeof setTimeout> | undefined;

function ask(): void {
  const { asset, files } = currentDeposit();
  const request = { question: placeQuestion(asset), language: useSettings.getState().language };
  const key = JSON.stringify(request);
  // Loading the gazetteer would hold up the reading, and the next file may change the position.
  if (key === asked || (request.question && files.some(needsReading))) return;
  asked = key;
  clearTimeout(timer);
  if (!request.question) return useSurroundings.setState({ surroundings: bareSurroundings(), pending: false });
  useSurroundings.setState({ pending: true });
  timer = setTimeout(async () => {
    const answer = await callEngine("describe", "surroundings", request).catch(notifyFailure);
    if (asked === key) useSurroundings.setState({ surroundings: answer ?? bareSurroundings(), pending: false });
  }, typingPauseMs);
}

export function watchSurroundings(): void {
  useDepositStore.subscribe(ask);
  useSettings.subscribe(ask);
}
