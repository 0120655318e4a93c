import type { Deposit, Description } from "../../deposit";
import { element, type XmlNode } from "../../xml";
import type { Scope } from "../buildm/element";
import { buildmElements } from "../buildm/elements";
import { namespaces } from "../namespaces";
import { addressOf, authorityOf, dateTexts, positionOf, textOf, valuesOf } from "./values";

/** `element` is one of the fifteen, without a prefix. */
export interface DcValue {
  element: string;
  text: string;
  uri?: string;
}

// prettier-ignore
const order = [
  "title", "creator", "subject", "description", "publisher", "contributor", "date", "type",
  "format", "identifier", "source", "language", "relation", "coverage", "rights",
];

function mapped(scope: Scope, description: Description): DcValue[] {
  return buildmElements[scope].flatMap(({ name, dc }) =>
    dc
      ? valuesOf(description, name).flatMap((value) =>
          dateTexts(value).map((text) => ({ element: dc, text, uri: authorityOf(value) })),
        )
      : [],
  );
}

function tidy(values: DcValue[]): DcValue[] {
  const distinct = new Map(values.map((value) => [`${value.element} ${value.text}`, value]));
  return [...distinct.values()].sort((a, b) => order.indexOf(a.element) - order.indexOf(b.element));
}

/** The building. As D6.2 assumes, it and each of its files have records of their own. */
export function buildingDublinCore({ asset }: Pick<Deposit, "asset">): DcValue[] {
  const position = positionOf(asset);
  const coverage = [
    textOf(asset, "streetAddress") && addressOf(asset),
    // DCMI Point.
    position && `north=${position.latitude}; east=${position.longitude}`,
  ];
  return tidy([
    ...mapped("asset", asset),
    { element: "type", text: "PhysicalObject" },
    ...coverage.flatMap((text) => (text ? { element: "coverage", text } : [])),
  ]);
}

/** A file, from its buildm description as `objectDescription` completes it. */
export function fileDublinCore(description: Description): DcValue[] {
  return tidy(mapped("object", description));
}

/** With the prefix `dc`, which the enclosing element must declare. */
export function dcElements(values: DcValue[]): XmlNode[] {
  return values.map((value) => element(`dc:${value.element}`, {}, value.text));
}

export function oaiDc(values: DcValue[]): XmlNode {
  const attributes = { "xmlns:oai_dc": "http://www.openarchives.org/OAI/2.0/oai_dc/", "xmlns:dc": namespaces.dc };
  return element("oai_dc:dc", attributes, dcElements(values));
}

/** The form that RODA reads: the same elements, in no namespace. */
export function simpleDc(values: DcValue[]): XmlNode {
  const elements = values.map((value) => element(value.element, {}, value.text));
  return element("simpledc", {}, elements);
}
