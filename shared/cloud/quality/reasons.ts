import { phrase, quantity, type Message } from "../../i18n";
import type { LengthUnit, PairVerdict, RegistrationVerdicts, ScanReason, ScanVerdict } from "./quality";

/** Why a scan has its verdict. */
export const scanReasons: Record<ScanReason, Message> = {
  agrees: phrase("It coincides with the scans that it overlaps."),
  alone: phrase("A lone scan has nothing to be out of register with."),
  disagrees: phrase("It does not coincide with a scan that it overlaps."),
  detached: phrase("It overlaps none of the main group of scans."),
  borderline: phrase("It is slightly off another scan, by about as much as their surfaces scatter."),
  "not-held": phrase("No other scan was found to match it on surfaces that face all three directions."),
  "not-tied": phrase("It coincides with its neighbours, but too few shared surfaces tie them to the rest."),
  "no-station": phrase("The cloud shows no single station. It may be merged from several, which cannot be compared."),
  tile: phrase("The scans are tiles of one cloud, and have no separate stations to compare."),
  outline: phrase("There are too many scans to sample this one closely."),
  "few-points": phrase("The scan has too few points."),
  coordinates: phrase("The coordinates are not in metres, or come in steps that are too coarse."),
};

export const unitNames: Record<LengthUnit, Message> = {
  millimetres: phrase("millimetres"),
  centimetres: phrase("centimetres"),
  feet: phrase("feet"),
  degrees: phrase("degrees of longitude and latitude"),
  other: phrase("another unit"),
};

export function scanLabel(scan: number, name: string | null | undefined): Message {
  if (!name) return phrase("Scan {number}", { number: scan + 1 });
  return phrase('Scan {number} ("{name}")', { number: scan + 1, name: name.slice(0, 80) });
}

/** What is wrong with a pair that is not registered. */
export function pairFault({ reason, errorMetres }: PairVerdict, scan: Message, other: Message): Message {
  if (errorMetres !== null) {
    const error = quantity("length", Math.round(errorMetres * 1000) / 1000);
    return phrase("{scan} lies about {error} off {other}.", { scan, error, other });
  }
  if (reason === "seen-through") {
    return phrase("{scan} is not registered to {other}: walls or floors of one stand where the other saw through.", {
      scan,
      other,
    });
  }
  return phrase("{scan} is not registered to {other}: their shared surfaces are doubled.", { scan, other });
}

/** The reasons that hold for a whole cloud, and not for one scan of it. */
const cloudReasons: ScanReason[] = ["no-station", "tile", "coordinates"];

/** The scans that are not registered, and then those that could not be judged for a reason of their own. */
export function scansToLookAt({ scans }: RegistrationVerdicts): ScanVerdict[] {
  return [
    ...scans.filter(({ verdict }) => verdict === "no"),
    ...scans.filter(({ verdict, reason }) => verdict === "cannot-tell" && !cloudReasons.includes(reason)),
  ];
}

/** Why the scans as a whole have no registration error to state. */
export function whyNoRegistrationFigure({ verdict, scans }: RegistrationVerdicts): Message {
  if (verdict === "yes") return scanReasons.alone;
  const concerned = scans.filter((scan) => scan.verdict === verdict);
  const counts = { count: concerned.length, all: scans.length };
  if (verdict === "no") {
    return phrase("Not registered: {count} of {all} scans. The error cannot be measured in full.", counts);
  }
  if (concerned.length === 0) return phrase("There are no scans.");
  const [{ reason }] = concerned;
  if (scans.length === 1 || cloudReasons.includes(reason)) {
    return phrase("Registration could not be checked. {reason}", { reason: scanReasons[reason] });
  }
  return phrase("Registration could not be checked for {count} of {all} scans.", counts);
}
