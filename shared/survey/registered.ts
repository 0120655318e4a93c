import {
  pairFault,
  scanReasons,
  type PairVerdict,
  type RegistrationVerdicts,
  type ScanReason,
  type ScanVerdict,
} from "../cloud";
import { allOf, phrase, plural, quantity, type Message } from "../i18n";
import { stationLabel } from "./labels";
import { reason, type Answer, type Reason, type Station } from "./survey";

/** `judged` has the station of each scan that the verdicts number, and `all` has every station. */
export interface Network {
  verdicts: RegistrationVerdicts;
  judged: Station[];
  all: Station[];
}

const tieIn = phrase("Add a station that sees floor and two walls in common with each side, and register again.");
const exportStations = phrase("Export the registered project with one scan for each station.");
const lookAtWalls = phrase("Look for doubled walls on the plan, and read the registration software's report.");

const remedies: Partial<Record<ScanReason, Message>> = {
  borderline: lookAtWalls,
  "not-held": tieIn,
  "not-tied": tieIn,
  "no-station": exportStations,
  tile: exportStations,
  "few-points": phrase("Scan that station again."),
  coordinates: phrase("Export the scans again in metres, in steps of a millimetre or less."),
};

/** While stations are missing, one that overlaps no other may only have lost its neighbour. */
export function registeredAnswer({ verdict, reason: why }: ScanVerdict, stationsMissing: boolean): Answer {
  return verdict === "cannot-tell" || (stationsMissing && why === "detached") ? "unknown" : verdict;
}

export function registeredReasons(network: Network): Reason[] {
  const { verdicts, judged } = network;
  const faults = verdicts.scans
    .filter(({ verdict }) => verdict === "no")
    .flatMap((scan) => faultOf(scan, network) ?? []);
  const untold = verdicts.scans.filter(({ verdict }) => verdict === "cannot-tell");
  const doubts = [...new Set(untold.map((scan) => scan.reason))].map((why) => {
    const numbers = untold.filter((scan) => scan.reason === why).map(({ scan }) => judged[scan].number);
    const wording = plural(
      numbers.length,
      "Station {stations} could not be checked. {reason}",
      "Stations {stations} could not be checked. For each of them: {reason}",
      { stations: allOf(numbers), reason: scanReasons[why] },
    );
    return reason("unknown", wording, remedies[why] ?? lookAtWalls, numbers);
  });
  return verdicts.verdict === "yes" ? [agreement(verdicts)] : [...faults, ...doubts];
}

/** Null for the first of two stations that are at fault only against each other: the second speaks for both. */
function faultOf({ scan }: ScanVerdict, { verdicts, judged, all }: Network): Reason | null {
  const station = judged[scan];
  const label = stationLabel(station, all);
  const worstPairOf = (index: number): PairVerdict | undefined =>
    verdicts.pairs.find(({ verdict, scans }) => verdict === "no" && scans.includes(index));
  const pair = worstPairOf(scan);
  if (!pair) {
    const wording = phrase("{station} overlaps none of the main group of stations.", { station: label });
    const advice = phrase("If it belongs to this building, register it, or scan the way from it to the others.");
    return reason(station.registered, wording, advice, [station.number]);
  }
  const partner = pair.scans[0] === scan ? pair.scans[1] : pair.scans[0];
  const other = judged[partner];
  const isMutual = other.registered === "no" && worstPairOf(partner) === pair;
  if (isMutual && scan < partner) return null;
  const numbers = isMutual ? [other.number, station.number] : [station.number];
  const advice = phrase(
    "Register it again, and export it with its pose. If that fails, add a station between the two.",
  );
  return reason(station.registered, pairFault(pair, label, stationLabel(other, all)), advice, numbers);
}

function agreement({ scans, pairs }: RegistrationVerdicts): Reason {
  if (scans.length === 1) return reason("yes", scanReasons.alone);
  const errorOf = ({ verdict, errorMetres }: PairVerdict): number => (verdict === "yes" ? (errorMetres ?? 0) : 0);
  const worst = pairs.reduce((most, pair) => Math.max(most, errorOf(pair)), 0);
  const values = { count: scans.length, error: quantity("length", Math.ceil(worst * 1000) / 1000) };
  return reason("yes", phrase("The {count} stations are tied together. The worst tie is about {error} off.", values));
}
