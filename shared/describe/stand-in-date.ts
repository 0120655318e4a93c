// buildm demands a date of every file, and many state none.
import { isStandIn, type DepositFile, type DescribedValue } from "../deposit";
import { msg } from "../i18n";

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
export function standInDate({
  id: fileId,
  description,
  inspection,
  inspected,
  modified,
}: DepositFile): DescribedValue[] {
  const before = description.dateCreated?.filter(isStandIn) ?? [];
  if (!inspection) return before;
  const { sha256 } = inspection;
  if (before.some(({ origin }) => origin.kind === "derived" && origin.standsIn?.sha256 === sha256)) return before;

  const time = Date.parse(modified);
  const isTrue = time >= earliest && time <= (inspected ? Date.parse(inspected) : Date.now()) + dayMs;
  const [text, how] = isTrue ? [modified.replace(/\.\d+/, ""), lastChanged] : ["unknown", noDate];
  return [{ text, ...(!isTrue && { edtf: "XXXX" }), origin: { kind: "derived", how, fileId, standsIn: { sha256 } } }];
}
