import { phrase, type Message } from "../../i18n";
import type { E57Code } from "../findings";
import { shorten } from "../log";
import { int64, integerAttribute, realAttribute, sizeAttribute } from "./values";
import { valueTypes, type Tag } from "./xml-tag";

export type ElementFault = [code: E57Code, wording: Message];

const containerTypes = ["Structure", "Vector", "CompressedVector", "Blob"];
const sizeAttributes = new Map([
  ["Blob", ["fileOffset", "length"]],
  ["CompressedVector", ["fileOffset", "recordCount"]],
]);

/** `mayBeNearZero` spares a computed value, in which rounding leaves something like 6e-17 for 0. */
export function isOddNumber(value: number, mayBeNearZero = false): boolean {
  const size = Math.abs(value);
  return size > 1e12 || (!mayBeNearZero && size > 0 && size < 1e-12);
}

/** What is wrong with a tag wherever it stands. */
export function tagFaults(tag: Tag, prefixes: ReadonlySet<string>): ElementFault[] {
  const { name, type } = tag;
  const faults: ElementFault[] = [];
  const prefix = name.slice(0, Math.max(0, name.indexOf(":")));
  if (prefix && !prefixes.has(prefix))
    faults.push([
      "e57-namespace",
      phrase('{subject} has an element {element} that uses the undeclared prefix "{prefix}".', {
        element: shorten(tag.name),
        prefix: shorten(prefix),
      }),
    ]);
  if (tag.repeated)
    faults.push([
      "e57-repeated-attribute",
      phrase("{subject} has an element {element} that declares {attribute} twice.", {
        element: shorten(tag.name),
        attribute: shorten(tag.repeated),
      }),
    ]);
  if (!valueTypes.has(type) && !containerTypes.includes(type)) {
    faults.push([
      "e57-wrong-type",
      type
        ? phrase('{subject} has an element {element} that has the unknown type "{type}".', {
            element: shorten(tag.name),
            type: shorten(type),
          })
        : phrase("{subject} has an element {element} that has no type.", { element: shorten(tag.name) }),
    ]);
  }
  if (type === "Float") checkFloat(tag, faults);
  if (type === "Integer" || type === "ScaledInteger") checkInteger(tag, faults);
  if (type === "Vector") checkChoice(tag, "allowHeterogeneousChildren", ["0", "1"], faults);
  for (const attribute of sizeAttributes.get(type) ?? []) {
    if (sizeAttribute(tag, attribute) === null)
      faults.push([
        "e57-bad-attribute",
        phrase("{subject} has an element {element} that has no usable {attribute}.", {
          element: shorten(tag.name),
          attribute,
        }),
      ]);
  }
  const length = type === "Blob" ? sizeAttribute(tag, "length") : null;
  if (length !== null && length < 4)
    faults.push([
      "e57-tiny-blob",
      phrase("{subject} has an element {element} that is only {length} bytes long.", {
        element: shorten(tag.name),
        length,
      }),
    ]);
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
    else if (value === 0 && attribute === "scale")
      faults.push([
        "e57-bad-attribute",
        phrase("{subject} has an element {element} that has a scale of 0.", { element: shorten(tag.name) }),
      ]);
    else if (isOddNumber(value))
      faults.push([
        "e57-odd-number",
        phrase("{subject} has an element {element} that has the {attribute} {value}.", {
          element: shorten(tag.name),
          attribute,
          value,
        }),
      ]);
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
  else if (minimum > maximum)
    faults.push([
      "e57-bad-attribute",
      phrase("{subject} has an element {element} that has a minimum above its maximum.", {
        element: shorten(tag.name),
      }),
    ]);
}

function checkChoice(tag: Tag, attribute: string, choices: string[], faults: ElementFault[]): void {
  const value = tag.attributes.get(attribute)?.trim() ?? choices[0];
  if (!choices.includes(value))
    faults.push([
      "e57-bad-attribute",
      phrase('{subject} has an element {element} that has the {attribute} "{value}".', {
        element: shorten(tag.name),
        attribute,
        value: shorten(value),
      }),
    ]);
}

function unreadable(tag: Tag, attribute: string): ElementFault {
  return [
    "e57-bad-number",
    phrase('{subject} has an element {element} that has the {attribute} "{value}", which is no number.', {
      element: shorten(tag.name),
      attribute,
      value: shorten(tag.attributes.get(attribute) ?? ""),
    }),
  ];
}
