import { acceptFile, acceptFinding, type Deposit } from "../../shared/deposit";
import { findingKey, type Finding } from "../../shared/inspection";
import { doubtedValues, type FindingUnderReview } from "../../shared/review";
import { t } from "../i18n";
import type { Choice } from "./DecisionForm";
import { decide, type Ruling } from "./decide";

type Item = FindingUnderReview;

/** Where all that is chosen is of one file: its errors that nobody has accepted, if taking them together saves a step. */
export function openErrorsBeside(chosen: Item[], all: Item[]): Item[] {
  const file = chosen[0]?.file;
  if (!file || chosen.some((item) => item.file !== file)) return [];
  const open = all.filter(
    (item) => item.file === file && item.finding.severity === "error" && item.section !== "settled",
  );
  const blocking = open.filter(({ state }) => state === "blocking");
  return blocking.length > 1 && blocking.some((item) => !chosen.includes(item)) ? open : [];
}

/** Several findings of one file make one decision. */
function acceptancesOf(items: Item[]): Ruling[] {
  const byFile = new Map<Item["file"], Finding[]>();
  for (const { file, finding } of items) byFile.set(file, [...(byFile.get(file) ?? []), finding]);
  return [...byFile].flatMap(([file, findings]): Ruling[] =>
    file && findings.length > 1 ? [[file, acceptFile(findings)]] : findings.map((each) => [file, acceptFinding(each)]),
  );
}

export function choicesFor(deposit: Deposit, chosen: Item[], all: Item[]): (Choice | false)[] {
  const open = chosen.filter(({ section }) => section !== "settled");
  const confirmations = open
    .flatMap((item) => doubtedValues(deposit, item))
    .map(({ file, element, value }): Ruling => [file, { kind: "confirm-value", element, value }]);
  const acceptances = acceptancesOf(open);
  const comments = chosen.map(({ file, finding }): Ruling => [file, { kind: "comment", finding: findingKey(finding) }]);
  const errors = openErrorsBeside(chosen, all);
  const choices = [
    confirmations.length > 0 && {
      label: t("The value is right"),
      needsNote: false,
      make: (note: string) => decide(confirmations, note),
    },
    acceptances.length > 0 && {
      label: t("Accept"),
      needsNote: true,
      make: (note: string) => decide(acceptances, note),
    },
    errors.length > 0 && {
      label: t("Accept all errors of this file"),
      needsNote: true,
      make: (note: string) => decide([[errors[0].file, acceptFile(errors.map(({ finding }) => finding))]], note),
    },
    comments.length > 0 && { label: t("Add comment"), needsNote: true, make: (note: string) => decide(comments, note) },
  ];
  return choices.filter(Boolean);
}
