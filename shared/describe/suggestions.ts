import type { DepositFile, DescribedValue } from "../deposit/deposit";
import type { BuildmElement } from "../metadata/buildm/elements";
import { candidatesOf, type Candidate } from "./candidates";

/** One answer that files give to a question about the building: a value, or a latitude with its longitude. */
export interface Suggestion {
  values: DescribedValue[];
  /** Null if any of the files says it beyond doubt. */
  doubt: string | null;
  fileIds: string[];
}

/** Distinct answers by element name, the trusted and the most often given first. Positions stand under `latitude`. */
export function assetSuggestions(files: DepositFile[]): Map<string, Suggestion[]> {
  const byElement = new Map<string, Map<string, Suggestion>>();
  for (const file of files) {
    for (const { element, values, doubt } of answersIn(candidatesOf(file))) {
      const answers = byElement.get(element.name) ?? new Map<string, Suggestion>();
      const key = values.map(({ text }) => text).join(" ");
      const known = answers.get(key);
      const fileIds = known?.fileIds ?? [];
      if (fileIds.at(-1) !== file.id) fileIds.push(file.id);
      if (!known || (known.doubt && !doubt)) answers.set(key, { values, doubt, fileIds });
      byElement.set(element.name, answers);
    }
  }
  const byTrust = (a: Suggestion, b: Suggestion): number =>
    Number(Boolean(a.doubt)) - Number(Boolean(b.doubt)) || b.fileIds.length - a.fileIds.length;
  return new Map([...byElement].map(([name, answers]) => [name, [...answers.values()].sort(byTrust)]));
}

function answersIn(
  candidates: Candidate[],
): { element: BuildmElement; values: DescribedValue[]; doubt: string | null }[] {
  const longitudes = candidates.filter(({ element }) => element.input === "longitude");
  return candidates.flatMap(({ element, value, doubt }) => {
    if (element.scope !== "asset" || element.input === "longitude") return [];
    if (element.input !== "latitude") return [{ element, values: [value], doubt }];
    const partner = longitudes.shift();
    return partner ? [{ element, values: [value, partner.value], doubt: doubt ?? partner.doubt }] : [];
  });
}
