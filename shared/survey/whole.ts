import { phrase, plural, verbatim, type Message } from "../i18n";
import { reason, type Answer, type Reason, type Station } from "./survey";

/**
 * - whole: a reader has checked it to its end. It may still break rules of its format.
 * - copy: it is a whole scan file, and the same as another.
 * - unchecked-scan: it is a scan, or may be one, and no reader has checked it.
 * - unchecked: it is something else that no reader checks, such as a photograph.
 * - suspect: it is something else, and seems to be cut off or not what its name says.
 */
export type Condition =
  "whole" | "copy" | "damaged" | "unreadable" | "empty" | "no-points" | "unchecked-scan" | "suspect" | "unchecked";

export interface CheckedFile {
  path: string;
  condition: Condition;
  /** What the inspection found, in a whole sentence. */
  cause?: Message;
  /** It may hold stations whose points could not all be read. */
  hidesStations: boolean;
}

export const wholeAnswers: Record<Condition, Answer | null> = {
  whole: "yes",
  copy: "yes",
  damaged: "no",
  unreadable: "no",
  empty: "no",
  "no-points": "no",
  "unchecked-scan": "unknown",
  suspect: "unknown",
  unchecked: null,
};

export function wholeReasons(files: CheckedFile[], stations: Station[]): Reason[] {
  const faults = files.flatMap((file) => {
    const fault = faultOf(file);
    if (!fault) return [];
    const own = stations.filter((station) => station.file === file.path && station.whole !== "yes");
    const numbers = own.map(({ number }) => number);
    return reason(wholeAnswers[file.condition] ?? "unknown", ...fault, numbers);
  });
  if (faults.some(({ answer }) => answer !== "yes")) return faults;
  if (stations.length === 0) return [noScans()];
  const count = (wanted: Condition): number => files.filter(({ condition }) => condition === wanted).length;
  const checked = plural(
    count("whole"),
    "{count} file was read to its end, and nothing in it is missing or corrupt.",
    "{count} files were read to their ends, and nothing in them is missing or corrupt.",
  );
  const unchecked = plural(
    count("unchecked"),
    "{count} other file is no scan, and was not checked.",
    "{count} other files are no scans, and were not checked.",
  );
  const advice = phrase(
    "Count the stations against your field notes. A file that was never copied cannot be missed here.",
  );
  return [reason("yes", checked, advice), ...faults, ...(count("unchecked") > 0 ? [reason("yes", unchecked)] : [])];
}

export function noScans(): Reason {
  return reason("unknown", phrase("There is no scan that Datestone can read."), phrase("Export the scans as E57."));
}

function faultOf({ path, condition, cause = verbatim("") }: CheckedFile): [Message, Message] | null {
  const copyAgain = phrase("Copy or export it again from the scanner. If the fault stays, scan that station again.");
  switch (condition) {
    case "damaged":
      return [phrase("{path} is damaged. {cause}", { path, cause }), copyAgain];
    case "unreadable":
      return [phrase("{path} cannot be read. {cause}", { path, cause }), copyAgain];
    case "empty":
      return [phrase("{path} is empty.", { path }), copyAgain];
    case "no-points":
      return [phrase("{path} has a scan without points, or no scan at all.", { path }), copyAgain];
    case "unchecked-scan":
      return [
        phrase("{path} may hold scans, and Datestone could not check it.", { path }),
        phrase("If it does, export them as E57, or open it in the scanner's own software."),
      ];
    case "copy":
      return [
        phrase("{path} was left out. {cause}", { path, cause }),
        phrase("If it should be another station, export that station again. Otherwise take the copy out."),
      ];
    case "suspect":
      return [phrase("{path} may be damaged. {cause}", { path, cause }), phrase("Check that it opens whole.")];
    default:
      return null;
  }
}
