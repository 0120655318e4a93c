import type { Agent, DepositFile, DescribedValue } from "../../../shared/deposit";
import { addsUp, candidatesOf, modificationTimeCandidate, type ValueCandidate } from "../../../shared/describe";
import { msg } from "../../../shared/i18n";
import type { BuildmElement } from "../../../shared/metadata";
import { t, tn } from "../../i18n";
import type { Offer } from "../fields/Offers";
import { shownText } from "../fields/note-text";
import { originInWords } from "../origin-text";

export interface FileOffer extends Omit<Offer, "onUse"> {
  targets: DepositFile[];
  valuesFor(file: DepositFile): DescribedValue[] | undefined;
}

/** For one file, all that it could say. For several, what could fill those that are empty. */
export function fileOffers(
  element: BuildmElement,
  files: DepositFile[],
  empty: DepositFile[],
  submitter: Agent | null,
): FileOffer[] {
  const depositor =
    element.name === "creator" && submitter && empty.length > 0 ? [depositorOffer(submitter, empty)] : [];
  if (files.length === 1) return [...depositor, ...ownOffers(element, files[0])];
  const times = element.name === "dateCreated" && empty.length > 0 ? [timesOffer(empty)] : [];
  return [...depositor, ...times];
}

const forEmpty = (empty: DepositFile[]): string =>
  tn(empty.length, "For the {count} file without one", "For the {count} files without one");

export function depositorValue({ name, uri }: Agent): DescribedValue {
  return { text: name.trim(), ...(uri ? { uri } : {}), origin: { kind: "derived", how: msg("The depositor") } };
}

function depositorOffer(submitter: Agent, empty: DepositFile[]): FileOffer {
  const value = depositorValue(submitter);
  return {
    text: value.text,
    source: `${t("The depositor")} · ${forEmpty(empty)}`,
    targets: empty,
    valuesFor: () => [value],
  };
}

function timesOffer(empty: DepositFile[]): FileOffer {
  const doubt = modificationTimeCandidate(empty[0])?.doubt;
  const valuesFor = (file: DepositFile): DescribedValue[] | undefined => {
    const candidate = modificationTimeCandidate(file);
    return candidate && [candidate.value];
  };
  return {
    text: t("The time at which each file was last changed"),
    source: forEmpty(empty),
    doubt: doubt && t(doubt),
    targets: empty,
    valuesFor,
  };
}

function ownOffers(element: BuildmElement, file: DepositFile): FileOffer[] {
  const values = file.description[element.name] ?? [];
  const kept = addsUp(element) ? values : [];
  const isUnused = (candidate: ValueCandidate | undefined): candidate is ValueCandidate =>
    candidate?.element === element && !values.some(({ text }) => text === candidate.value.text);
  return [...candidatesOf(file), modificationTimeCandidate(file)]
    .filter(isUnused)
    .map(({ value, doubt, isWorthless }) => ({
      text: shownText(element, value.text),
      source: originInWords(value.origin),
      doubt: doubt && t(doubt),
      isWorthless,
      targets: [file],
      valuesFor: () => [...kept, value],
    }));
}
