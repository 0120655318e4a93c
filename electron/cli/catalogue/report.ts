import { checkStore, loadHoldings, type Holdings } from "../../engine/catalogue";
import type { Session } from "../catalogue";

/** A user's text must not pose as a line of its own. */
export function oneLine(text: string): string {
  return text.replace(/[\r\n]+/g, " ");
}

export function minuteOf(time: string): string {
  return `${time.slice(0, 16).replace("T", " ")} UTC`;
}

export async function holdingsOf(session: Session): Promise<Holdings> {
  const holdings = await loadHoldings(session.catalogue, session.terminal);
  await warnOfGaps(session, holdings.damaged);
  return holdings;
}

/** An empty answer must not hide a mistyped folder or a damaged file. */
export async function warnOfGaps({ catalogue, terminal }: Session, damaged: string[]): Promise<void> {
  if (!(await checkStore(catalogue))) terminal.warn(`There is no catalogue in ${catalogue} yet.`);
  for (const file of damaged) terminal.warn(`${file} cannot be read and is left out. Add its package again.`);
}
