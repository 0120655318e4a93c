import type { FileRelation } from "../../deposit";
import { english, phrase, series, type Message } from "../../i18n";
import { excerpt } from "../../io";
import { buildmElement, type BuildmElement, type PlainValue } from "../../metadata";
import { readAuthority } from "../authorities";
import { readPosition } from "../spelling/coordinates";
import { readValue } from "../spelling/read-value";
import type { SheetConventions } from "../spelling/reading";
import type { CodePageReading } from "./code-pages";

export type PlainDescription = Record<string, PlainValue[]>;

/** What a file of metadata says, before it is matched to a deposit. It is plain JSON. */
export interface ImportedMetadata {
  /** The file's name. */
  source: string;
  asset: PlainDescription;
  /** What holds for every file, unless its own record says otherwise. */
  allObjects: PlainDescription;
  objects: ImportedObject[];
  /** Between `objects`, by their ids. */
  relations: FileRelation[];
  /** What could not be read. */
  problems: Remark[];
  /** What was assumed or passed over. */
  notes: Remark[];
  /** For text that is not Unicode. While none is chosen, because none or several fit, nothing else is read. */
  codePages?: { readings: CodePageReading[]; chosen: string | null };
}

export interface ImportedObject {
  /** Tells it apart within its file. */
  id: string;
  place: Message;
  /** The file that it names, if it names one. */
  path: string | null;
  /** A person named the file, so it is a mistake if the deposit has none such. */
  mustMatch: boolean;
  description: PlainDescription;
}

export interface Remark {
  place: Message | null;
  message: Message;
}

export type Remarks = Pick<ImportedMetadata, "problems" | "notes">;

/** A remark behind its place. */
export function remarkWording({ place, message }: Remark): Message {
  return place ? series([place, message], ": ") : message;
}

/** In English, as the command line says it. */
export function remarkInWords(remark: Remark): string {
  return english(remarkWording(remark));
}

export function nothingImported(source: string): ImportedMetadata {
  return { source, asset: {}, allObjects: {}, objects: [], relations: [], problems: [], notes: [] };
}

export function passedOverNotes(elements: Set<string>): Remark[] {
  const names = [...elements]
    .slice(0, 30)
    .map((name) => excerpt(name))
    .join(", ");
  const message = phrase("Passed over, because buildm 2.2 has no such elements: {names}.", { names });
  return elements.size > 0 ? [{ place: null, message }] : [];
}

export interface WrittenValue extends PlainValue {
  place: Message;
  conventions?: SheetConventions;
}

/** In XML and RDF, the point in an xsd:double is always a decimal one. */
export function conventionsOfRecords({ type }: BuildmElement): SheetConventions {
  return type === "double" ? { decimalMark: "." } : {};
}

/** Each list's values by text, so that a list of thousands is not searched for every addition. */
const byTextIn = new WeakMap<PlainValue[], Map<string, PlainValue>>();

/** Reads a value into a description, or records why it cannot go there. */
export function addValue(
  into: PlainDescription,
  element: BuildmElement,
  written: WrittenValue,
  remarks: Remarks,
): void {
  const { problems, notes } = remarks;
  if (written.text.trim() === "") return;
  const reading = readValue(element, written.text, written.conventions);
  const pair = reading.problem && /^(latitude|longitude)$/.test(element.input) ? readPosition(written.text) : null;
  if (pair) {
    for (const [name, text] of Object.entries(pair))
      addValue(into, buildmElement("asset", name), { ...written, text }, remarks);
    return;
  }
  const link = written.uri?.trim() ? readAuthority(written.uri) : undefined;
  const problem = reading.problem ?? link?.problem;
  if (problem) problems.push({ place: written.place, message: problem });
  if (reading.problem) return;
  if (reading.note) notes.push({ place: written.place, message: reading.note });

  const values = (into[element.name] ??= []);
  const byText = byTextIn.get(values) ?? new Map<string, PlainValue>();
  const repeated = byText.get(reading.text);
  if (repeated && link?.text) repeated.uri ??= link.text;
  if (repeated) return;
  if (values.length > 0 && !element.repeatable) {
    const rivals = { value: excerpt(reading.text), earlier: excerpt(values[0].text) };
    const message = phrase("Only one value is allowed, but “{value}” differs from “{earlier}”, given earlier.", rivals);
    problems.push({ place: written.place, message });
    return;
  }
  const value = {
    text: reading.text,
    ...(reading.edtf ? { edtf: reading.edtf } : {}),
    ...(link?.text ? { uri: link.text } : {}),
  };
  byTextIn.set(values, byText.set(value.text, value));
  values.push(value);
}
