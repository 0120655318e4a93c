import type { E57Code } from "../findings";
import { quote, shorten } from "../report";
import { int64, integerAttribute, realAttribute, sizeAttribute } from "./values";
import { valueTypes, type Tag } from "./xml-tag";

/** A code, and words that complete "The file has an element that …". */
export type ElementFault = [code: E57Code, predicate: string];

const containerTypes = ["Structure", "Vector", "CompressedVector", "Blob"];
const sizeAttributes = new Map([
  ["Blob", ["fileOffset", "length"]],
  ["CompressedVector", ["fileOffset", "recordCount"]],
]);

export function isOddNumber(value: number): boolean {
  return Math.abs(value) > 1e12 || (value !== 0 && Math.abs(value) < 1e-12);
}

/** What is wrong with a tag wherever it stands. */
export function tagFaults(tag: Tag, prefixes: ReadonlySet<string>): ElementFault[] {
  const { name, type } = tag;
  const faults: ElementFault[] = [];
  const prefix = name.slice(0, Math.max(0, name.indexOf(":")));
  if (prefix && !prefixes.has(prefix)) faults.push(["e57-namespace", `uses the undeclared prefix ${quote(prefix)}`]);
  if (tag.repeated) faults.push(["e57-repeated-attribute", `declares ${shorten(tag.repeated)} twice`]);
  if (!valueTypes.has(type) && !containerTypes.includes(type)) {
    faults.push(["e57-wrong-type", type ? `has the unknown type ${quote(type)}` : "has no type"]);
  }
  if (type === "Float") checkFloat(tag, faults);
  if (type === "Integer" || type === "ScaledInteger") checkInteger(tag, faults);
  if (type === "Vector") checkChoice(tag, "allowHeterogeneousChildren", ["0", "1"], faults);
  for (const attribute of sizeAttributes.get(type) ?? []) {
    if (sizeAttribute(tag, attribute) === null) faults.push(["e57-bad-attribute", `has no usable ${attribute}`]);
  }
  const length = type === "Blob" ? sizeAttribute(tag, "length") : null;
  if (length !== null && length < 4) faults.push(["e57-tiny-blob", `is only ${length} bytes long`]);
  return faults;
}

function checkFloat(tag: Tag, faults: ElementFault[]): void {
  checkChoice(tag, "precision", ["single", "double"], faults);
  checkLimits(tag, realAttribute(tag, "minimum", -Infinity), realAttribute(tag, "maximum", Infinity), faults);
}

function checkInteger(tag: Tag, faults: ElementFault[]): void {
  checkLimits(tag, integerAttribute(tag, "minimum", int64.min), integerAttribute(tag, "maximum", int64.max), faults);
  if (tag.type !== "ScaledInteger") return;
  for (const attribute of ["scale", "offset"]) {
    const value = realAttribute(tag, attribute, 1);
    if (value === null) faults.push(unreadable(tag, attribute));
    else if (value === 0 && attribute === "scale") faults.push(["e57-bad-attribute", "has a scale of 0"]);
    else if (isOddNumber(value)) faults.push(["e57-odd-number", `has the ${attribute} ${value}`]);
  }
}

function checkLimits<T extends number | bigint>(
  tag: Tag,
  minimum: T | null,
  maximum: T | null,
  faults: ElementFault[],
): void {
  if (minimum === null) faults.push(unreadable(tag, "minimum"));
  else if (maximum === null) faults.push(unreadable(tag, "maximum"));
  else if (minimum > maximum) faults.push(["e57-bad-attribute", "has a minimum above its maximum"]);
}

function checkChoice(tag: Tag, attribute: string, choices: string[], faults: ElementFault[]): void {
  const value = tag.attributes.get(attribute)?.trim() ?? choices[0];
  if (!choices.includes(value)) faults.push(["e57-bad-attribute", `has the ${attribute} ${quote(value)}`]);
}

function unreadable(tag: Tag, attribute: string): ElementFault {
  return ["e57-bad-number", `has the ${attribute} ${quote(tag.attributes.get(attribute) ?? "")}, which is no number`];
}
