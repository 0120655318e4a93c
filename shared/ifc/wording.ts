import { phrase, type Message, type MessageValue } from "../i18n";
import { excerpt } from "../io";

/** The place of a fault in a file, with the name of the instance there if it has one. */
export function onLine(line: number, name = -1): Message {
  return name < 0 ? phrase("line {line}", { line }) : phrase("line {line}, #{name}", { line, name });
}

/** The start of a file's own text, in quotation marks. */
export function quoted(text: string): Message {
  return phrase("'{text}'", { text: excerpt(text) });
}

/** The bound that a size has missed. */
export function missedBound(size: number, min: number, max: number): MessageValue {
  if (min === max) return phrase("exactly {bound}", { bound: min });
  return size < min ? phrase("at least {bound}", { bound: min }) : phrase("at most {bound}", { bound: max });
}
