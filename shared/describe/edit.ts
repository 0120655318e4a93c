import type { Deposit, DepositFile, DescribedValue } from "../deposit";
import { isDate, uuidIdentifier, type BuildmElement } from "../metadata";
import { withValues } from "./fill";
import { readValue } from "./spelling/read-value";
import { describedValue } from "./spelling/reading";

const settle = (settled: string[] = [], name: string): string[] =>
  settled.includes(name) ? settled : [...settled, name];

/** A date's EDTF follows from its wording, so no way of setting one can leave it out or leave an old one behind. */
function withEdtf(element: BuildmElement, values: DescribedValue[]): DescribedValue[] {
  if (!isDate(element)) return values;
  return values.map((value) => {
    const { edtf } = readValue(element, value.text);
    return edtf === value.edtf ? value : describedValue({ ...value, edtf }, value.origin);
  });
}

/** Sets an element as a person's decision, which `fillFromFiles` leaves alone even if it is to have no value. */
export function setAssetValues(deposit: Deposit, element: BuildmElement, values: DescribedValue[]): Deposit {
  const { name } = element;
  const kept = name === "Identifier" ? keepingUuid(deposit.asset.Identifier, values) : withEdtf(element, values);
  return { ...deposit, asset: withValues(deposit.asset, name, kept), settled: settle(deposit.settled, name) };
}

/** A building keeps its IRI when it is given a number. Only another UUID, or removing every identifier, ends it. */
function keepingUuid(before: DescribedValue[] | undefined, after: DescribedValue[]): DescribedValue[] {
  const uuid = uuidIdentifier(before);
  return uuid && after.length > 0 && !uuidIdentifier(after) ? [...after, uuid] : after;
}

export function setFileValues(file: DepositFile, element: BuildmElement, values: DescribedValue[]): DepositFile {
  const description = withValues(file.description, element.name, withEdtf(element, values));
  return { ...file, description, settled: settle(file.settled, element.name) };
}

/** Sets an element in each file for which `valuesOf` gives a list. */
export function setObjectValues(
  deposit: Deposit,
  element: BuildmElement,
  valuesOf: (file: DepositFile) => DescribedValue[] | undefined,
): Deposit {
  const files = deposit.files.map((file) => {
    const values = valuesOf(file);
    return values ? setFileValues(file, element, values) : file;
  });
  return { ...deposit, files };
}

/** The element's values can be picked, each with its link, from the gazetteer or a vocabulary. */
export function isLookedUp({ authority, name }: BuildmElement): boolean {
  return authority === "subject" || name === "postalLocality";
}

/** A link that a person gave outlasts a correction of the text. One that came with the text would name something else. */
export function retypedValue(element: BuildmElement, before: DescribedValue | undefined, text: string): DescribedValue {
  if (text === before?.text) return before;
  const uri = before?.origin.kind === "derived" || isLookedUp(element) ? undefined : before?.uri;
  return { text, ...(uri ? { uri } : {}), origin: { kind: "typed" } };
}
