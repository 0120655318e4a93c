// buildm's XSD has only plain years and days, and no attributes. What is really known of a date stands before its element
// in a processing instruction, which travels with the record into a METS and which other readers pass over.
import { isStandIn, type DescribedValue, type Description } from "../../deposit";
import { element, instruction, instructionAttributes, type XmlContent, type XmlElement } from "../../xml";
import { edtfOf } from "../dates/edtf";
import { nearestDate } from "../dates/nearest";
import { isDate, type BuildmElement, type Scope } from "./element";
import { findElement } from "./elements";
import { xsdText } from "./record";

const dateInstruction = "datestone-date";
const standInInstruction = "datestone-stand-in";

/** For a date that the XSD requires and nobody knows. Like the null date of databases, it cannot be taken for a true one. */
const noDate = "0001-01-01T00:00:00";

export function dateXml(row: BuildmElement, value: DescribedValue, description: Description): XmlContent {
  const nearest = nearestDate(row, value, description);
  const written = nearest === null ? (row.required ? noDate : null) : xsdText(row, nearest);
  const known = { element: row.name, edtf: edtfOf(value), wording: value.text, written };
  const standsIn = isStandIn(value) && nearest !== null;
  return [
    standsIn && instruction(standInInstruction, { element: row.name, taken: "from the file's time of last change" }),
    written !== value.text && instruction(dateInstruction, known),
    written && element(row.name, {}, written),
  ];
}

/** A section's elements, with each date as it was known. An element that was edited since keeps what it says now. */
export function withKnownDates(section: XmlElement, scope: Scope): XmlElement[] {
  const children = section.children.map((child) =>
    child.name === "dateCreated" && child.text.trim() === noDate ? { ...child, text: "unknown" } : child,
  );
  const leftOut = new Map<number, XmlElement[]>();
  const present = new Set(children.map(({ name }) => name));
  for (const { target, body, before } of section.instructions ?? []) {
    if (target !== dateInstruction) continue;
    const { element: name = "", wording, written } = instructionAttributes(body);
    const row = findElement(`${scope}.${name}`);
    if (!row || !isDate(row) || !wording) continue;
    const next = section.children[before] as XmlElement | undefined;
    if (written) {
      if (next?.name === name && next.text.trim() === written) children[before] = { ...next, text: wording };
    } else if (row.repeatable || !present.has(name)) {
      if (!leftOut.has(before)) leftOut.set(before, []);
      leftOut.get(before)?.push({ ...section, name, children: [], text: wording });
    }
  }
  return [
    ...children.flatMap((child, at) => [...(leftOut.get(at) ?? []), child]),
    ...(leftOut.get(children.length) ?? []),
  ];
}
