// buildm demands a date of every file, and many state none.
import { isStandIn, type DepositFile, type DescribedValue } from "../deposit";
import { msg } from "../i18n";
import { buildmElement } from "../metadata";
import type { ValueCandidate } from "./candidates";

/** A time that was never set counts from 1970, or in ZIP and FAT from 1980. */
const earliest = Date.UTC(1981, 0);
/** Somewhere on Earth it is tomorrow already, and some file systems keep local time. */
const dayMs = 86_400_000;

const lastChanged = msg("The time at which the file was last changed, for want of a date");
const noDate = msg("The file gives no date, and its time of last change cannot be true");

/**
 * The time of last change, until a better date appears. Copying changes that time, so the one that was first seen
 * holds for as long as the bytes are the same.
 */
export function standInDate(file: DepositFile): DescribedValue[] {
  const { description, inspection } = file;
  const before = description.dateCreated?.filter(isStandIn) ?? [];
  if (!inspection) return before;
  const { sha256 } = inspection;
  if (before.some(({ origin }) => origin.kind === "derived" && origin.standsIn?.sha256 === sha256)) return before;

  const text = timeOfLastChange(file);
  const origin = { kind: "derived", fileId: file.id, standsIn: { sha256 } } as const;
  return [
    text
      ? { text, origin: { ...origin, how: lastChanged } }
      : { text: "unknown", edtf: "XXXX", origin: { ...origin, how: noDate } },
  ];
}

/** For a person to choose. It names no file: once chosen, it must outlast the copying that changes that time. */
export function modificationTimeCandidate(file: DepositFile): ValueCandidate | undefined {
  const text = timeOfLastChange(file);
  if (!text) return undefined;
  return {
    element: buildmElement("object", "dateCreated"),
    value: { text, origin: { kind: "derived", how: msg("The time at which the file was last changed") } },
    doubt: msg("Copying or downloading a file often changes this time."),
  };
}

function timeOfLastChange({ modified, inspected }: DepositFile): string | null {
  const time = Date.parse(modified);
  const isTrue = time >= earliest && time <= (inspected ? Date.parse(inspected) : Date.now()) + dayMs;
  return isTrue ? modified.replace(/\.\d+/, "") : null;
}
