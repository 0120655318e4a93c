import type { DepositFile, DescribedValue } from "../deposit";
import type { BuildmElement } from "../metadata";
import { positionsIn, witnessesAmong } from "./building-candidates";
import { gistOf, isShouted, type ValueCandidate } from "./candidates";
import { folderCandidates } from "./folder-name";
import { photographClusters } from "./photograph-positions";

/** One answer that files give to a question about the building: a value, or a latitude with its longitude. */
export interface Suggestion {
  values: DescribedValue[];
  /** Null if any of the files says it beyond doubt. */
  doubt: string | null;
  /** It is all but surely wrong, as a placeholder is. Such an answer is never the one to propose. */
  isWorthless: boolean;
  /** Empty for what only the folder's name says. */
  fileIds: string[];
  /** Its best place among the answers of one file, from 0. */
  rank: number;
}

type Answer = Pick<Suggestion, "values" | "doubt" | "isWorthless"> & { element: BuildmElement };

/**
 * Answers by element name, the best first. Those that differ only in case or punctuation are one. Positions stand under
 * `latitude`.
 */
export function assetSuggestions(files: DepositFile[]): Map<string, Suggestion[]> {
  const byElement = new Map<string, Map<string, Suggestion>>();
  const ofFolder = new Set<string>();
  const keyOf = (values: DescribedValue[]): string => values.map(({ text }) => gistOf(text)).join(" ");
  const clusters = new Map(photographClusters(files).map((cluster) => [cluster[0], cluster]));
  const witnesses = witnessesAmong(files, [...clusters.keys()]);
  for (const { file, candidates } of [...witnesses, { file: null, candidates: folderCandidates(files) }]) {
    const given = new Map<BuildmElement, number>();
    for (const { element, ...said } of answersIn(candidates)) {
      const rank = given.get(element) ?? 0;
      given.set(element, rank + 1);
      const answers = byElement.get(element.name) ?? new Map<string, Suggestion>();
      const key = keyOf(said.values);
      const known = answers.get(key);
      const fileIds = known?.fileIds ?? [];
      if (!file) ofFolder.add(key);
      else if (fileIds.at(-1) !== file.id) for (const { id } of clusters.get(file) ?? [file]) fileIds.push(id);
      const answer = { ...said, fileIds, rank };
      if (!known || (grade(answer) - grade(known) || shouts(answer) - shouts(known) || rank - known.rank) < 0) {
        answers.set(key, answer);
      }
      byElement.set(element.name, answers);
    }
  }
  // A person named the folder, so what it says as well is the likelier.
  const named = ({ values, fileIds }: Suggestion): number => Number(fileIds.length > 0 && ofFolder.has(keyOf(values)));
  const bestFirst = (a: Suggestion, b: Suggestion): number =>
    grade(a) - grade(b) || named(b) - named(a) || a.rank - b.rank || b.fileIds.length - a.fileIds.length;
  return new Map([...byElement].map(([name, answers]) => [name, [...answers.values()].sort(bestFirst)]));
}

const grade = ({ doubt, isWorthless }: Suggestion): number => (doubt === null ? 0 : isWorthless ? 2 : 1);
const shouts = ({ values }: Suggestion): number => Number(isShouted(values[0].text));

function answersIn(candidates: ValueCandidate[]): Answer[] {
  const answerOf = (parts: ValueCandidate[]): Answer => ({
    element: parts[0].element,
    values: parts.map(({ value }) => value),
    doubt: parts.find(({ doubt }) => doubt)?.doubt ?? null,
    isWorthless: parts.some(({ isWorthless }) => isWorthless),
  });
  return [
    ...candidates
      .filter(({ element }) => element.input !== "latitude" && element.input !== "longitude")
      .map((one) => [one]),
    ...positionsIn(candidates).map(({ north, east }) => [north, east]),
  ].map(answerOf);
}
