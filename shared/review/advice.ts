// Findings whose advice is to put something into the description, and whether that has been done.
import type { Decision, Deposit, DepositFile, DescribedValue } from "../deposit";
import { candidatesOf, requiredElements } from "../describe";
import type { Finding } from "../inspection";
import { findElement, type BuildmElement } from "../metadata";
import { elementsOf, isConfirmed, positionField, wholeField, type Field } from "./fields";

const position = elementsOf(positionField).map(({ key }) => key);
const [date, creator] = [["object.dateCreated"], ["object.creator"]];

/** By a finding's code, the elements that its advice asks for. */
const askedFor: Record<string, string[]> = {
  "e57-implausible-date": date,
  "e57-no-reference-system": position,
  "e57-placeholder-date": date,
  "ifc-angle": position,
  "ifc-default-coordinates": position,
  "ifc-doubtful-date": date,
  "ifc-doubtful-position": position,
  "ifc-header-time-stamp": date,
  "ifc-header-view": ["object.description"],
  "ifc-map-conversion": position,
  "ifc-placeholder-author": creator,
  "ifc-positions-disagree": position,
  "ifc-vendor-organization": creator,
};

/** One such finding stands for all of a model's placeholders, and its targets say which fields they are for. */
const anyPlaceholder = "ifc-placeholder-name";

export type Advice =
  | { state: "followed" }
  /** The description is in order without it. */
  | { state: "needless" }
  | { state: "waiting"; field: Field };

/** Null if the finding's advice is of another kind. `standing` holds the decisions by file id. */
export function adviceOn(
  finding: Finding,
  file: DepositFile,
  deposit: Deposit,
  standing: ReadonlyMap<string | null, Decision[]>,
): Advice | null {
  const elements = elementsAsked(finding);
  if (!elements) return null;
  const states = elements.map((element) => {
    const isAsset = element.scope === "asset";
    const values = (isAsset ? deposit.asset : file.description)[element.name] ?? [];
    if (values.length === 0) return requiredElements(deposit, element.scope).includes(element) ? "waiting" : "needless";
    const made = standing.get(isAsset ? null : file.id) ?? [];
    if (values.every(({ text }) => made.some((decision) => isConfirmed(element.key, text, decision))))
      return "followed";
    if (values.some((value) => isTheDoubtedOne(value, element, finding, file))) return "waiting";
    const isChosen = (isAsset ? deposit : file).settled?.includes(element.name);
    return isChosen || values.some(({ origin }) => !("fileId" in origin)) ? "followed" : "needless";
  });
  // A note asks for nothing, though it is answered all the same.
  const waiting = finding.severity === "info" ? undefined : elements[states.indexOf("waiting")];
  if (waiting) return { state: "waiting", field: wholeField(waiting) };
  return { state: states.includes("followed") && !states.includes("waiting") ? "followed" : "needless" };
}

function elementsAsked({ code, targets = [] }: Finding): BuildmElement[] | null {
  if (code !== anyPlaceholder && !Object.hasOwn(askedFor, code)) return null;
  const keys = askedFor[code] ?? targets.flatMap((target) => ("field" in target ? target.field : []));
  return keys.flatMap((key) => findElement(key) ?? []);
}

/** Someone took over the very value that the finding warns of. */
function isTheDoubtedOne(value: DescribedValue, element: BuildmElement, finding: Finding, file: DepositFile): boolean {
  if (!("fileId" in value.origin) || value.origin.fileId !== file.id) return false;
  if (!position.includes(element.key) && !finding.message.includes(value.text)) return false;
  const same = candidatesOf(file).filter((each) => each.element === element && each.value.text === value.text);
  return same.length > 0 && same.every(({ doubt }) => doubt);
}
