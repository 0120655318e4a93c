import type { DepositFile, DescribedValue } from "../deposit";
import type { BuildmElement } from "../metadata";
import { candidatesOf, type ValueCandidate } from "./candidates";

/** One answer that files give to a question about the building: a value, or a latitude with its longitude. */
export interface Suggestion {
  values: DescribedValue[];
  /** Null if any of the files says it beyond doubt. */
  doubt: string | null;
  fileIds: string[];
  /** Its best place among the answers of one file, from 0. */
  rank: number;
}

/** Distinct answers by element name, the trusted and the most often given first. Positions stand under `latitude`. */
export function assetSuggestions(files: DepositFile[]): Map<string, Suggestion[]> {
  const byElement = new Map<string, Map<string, Suggestion>>();
  for (const file of files) {
    const given = new Map<BuildmElement, number>();
    for (const { element, values, doubt } of answersIn(candidatesOf(file))) {
      const rank = given.get(element) ?? 0;
      given.set(element, rank + 1);
      const answers = byElement.get(element.name) ?? new Map<string, Suggestion>();
      const key = values.map(({ text }) => text).join(" ");
      const known = answers.get(key);
      const fileIds = known?.fileIds ?? [];
      if (fileIds.at(-1) !== file.id) fileIds.push(file.id);
      const answer = { values, doubt, fileIds, rank };
      if (!known || byTrust(answer, known) < 0) answers.set(key, answer);
      byElement.set(element.name, answers);
    }
  }
  return new Map([...byElement].map(([name, answers]) => [name, [...answers.values()].sort(byTrust)]));
}

function byTrust(a: Suggestion, b: Suggestion): number {
  return Number(Boolean(a.doubt)) - Number(Boolean(b.doubt)) || a.rank - b.rank || b.fileIds.length - a.fileIds.length;
}

function answersIn(
  candidates: ValueCandidate[],
): { element: BuildmElement; values: DescribedValue[]; doubt: string | null }[] {
  const longitudes = candidates.filter(({ element }) => element.input === "longitude");
  return candidates.flatMap(({ element, value, doubt }) => {
    if (element.scope !== "asset" || element.input === "longitude") return [];
    if (element.input !== "latitude") return [{ element, values: [value], doubt }];
    const partner = longitudes.shift();
    return partner ? [{ element, values: [value, partner.value], doubt: doubt ?? partner.doubt }] : [];
  });
}
