import { phrase, type Message } from "../i18n";
import { FindingLog } from "../inspection";
import { e57Findings, meansDamage, type E57Code } from "./findings";

export type E57Log = FindingLog<E57Code>;

/** What scans and images have in common as subjects of findings. */
export interface FilePart {
  label: Message;
  log: E57Log;
  /** Where the XML describes it. */
  xmlSpan: [start: number, end: number];
  /** Whether its XML or its binary section is cut off or lies on a bad page. */
  hasBadBytes: boolean;
}

/** A log whose subject is the whole file. */
export function fileLog(): E57Log {
  return new FindingLog(e57Findings, { subject: phrase("The file") });
}

export function scanSubject(index: number, name: string | null): Message {
  const number = index + 1;
  if (!name) return phrase("Scan {number}", { number });
  return phrase('Scan {number} ("{name}")', { number, name: shorten(name) });
}

export function imageLabel(index: number, name: string | null): Message {
  const number = index + 1;
  if (!name) return phrase("Image {number}", { number });
  return phrase('Image {number} ("{name}")', { number, name: shorten(name) });
}

export function isDamaged({ hasBadBytes, log }: FilePart): boolean {
  return hasBadBytes || [...log.codes].some(meansDamage);
}

/** Text from the file, made short and harmless enough for a message. */
export function shorten(text: string): string {
  return (text.length > 80 ? `${text.slice(0, 79)}…` : text).replace(/\p{Cc}/gu, " ");
}
