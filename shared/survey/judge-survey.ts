import { identityPose, movePoints, rounded, spreadPoints, unitRotation, type Vec3 } from "../geometry";
import {
  examine,
  qualitySampleSize,
  settingOf,
  upAxisFault,
  wrongUpAxisOf,
  type LengthUnit,
  type ScanSample,
} from "../cloud";
import { msg, phrase, plural } from "../i18n";
import { pacer, type Job } from "../io";
import { surveyLimits } from "../limits";
import { closedOutline, coverageDoubts, coverStorey, placeReason, unmapped, type CoveredStorey } from "./covered";
import { stationAnswer } from "./labels";
import { cutThrough, sheetOf, type Sheet, type Trace } from "./plan";
import { registeredAnswer, registeredReasons } from "./registered";
import { byStorey, levelOf, setupOf, type Setup } from "./setup";
import { heights } from "./storey-map";
import { gravest, gravestReasonsFirst, reason } from "./survey";
import type { Answer, Place, Reason, Station, SurveyVerdict } from "./survey";
import { noScans, wholeAnswers, wholeReasons, type CheckedFile } from "./whole";

export interface SurveyedScan {
  file: string;
  scan: number;
  whole: Answer;
  sample: ScanSample;
  /** Files with the same key declare the same reference system. Null if its file declares none. */
  system: string | null;
  unit: LengthUnit | null;
}

export interface Survey {
  verdict: SurveyVerdict;
  /** From the lowest storey up. */
  plan: Sheet[];
}

/** A scan with what its points tell of where it was taken. */
interface Located {
  station: Station;
  xyz: Float64Array;
  /** The station if it is known, and otherwise the middle of the points. */
  mark: Vec3;
  setup: Setup | null;
  outdoors: boolean;
}

/** Up to a hundred scans, each is examined as closely as in a file of four. */
const scansPerEffort = 4;
const mostEffort = 25;

/** How many points to sample from each scan of a day, so that memory does not grow with the files. */
export function surveySampleSize(scanCount: number): number {
  const { verdictPoints, verdictPointsPerScan } = surveyLimits;
  return Math.max(1, Math.floor(Math.min(verdictPointsPerScan, verdictPoints / scanCount)));
}

/** Where the scans are too many for each to be measured, they are thinned as those of one file would be. */
function registrationSampleSize(scanCount: number, scan: number): number {
  const { least, most } = surveyLimits.qualityPointsPerScan;
  return surveySampleSize(scanCount) >= least ? most : qualitySampleSize(scanCount, Infinity, scan);
}

/** Judges all scans together, whichever files they came from. */
export async function judgeSurvey(files: CheckedFile[], scans: SurveyedScan[], job: Job): Promise<Survey> {
  const stations = scans.map(({ file, scan, whole, sample: { name } }, i): Station => {
    return { number: i + 1, file, scan, name, position: null, whole, registered: "unknown", errorMetres: null };
  });
  const system = commonestSystem(scans);
  const inFrame = ({ number }: Station): boolean => [null, system].includes(scans[number - 1].system);
  const foreign = stations.filter((station) => !inFrame(station));
  const leftOut = leftOutReasons(files, foreign);
  const network = judgeStations(stations.filter(inFrame), stations, scans, leftOut.length > 0);
  const agreed = network.reasons.filter(({ answer }) => answer !== "yes" || leftOut.length === 0);
  const registered = stations.length === 0 ? [noScans()] : [...agreed, ...leftOut];

  const { located, onItsSide } = network;
  // A station that is out of place would close gaps that are there, and open others that are not.
  const mappable = answerOf(registered) !== "no" && !onItsSide;
  const storeys = await coverStoreys(located, mappable, job);
  const places = numberPlaces(storeys, answerOf(registered) === "yes");
  const covered =
    stations.length === 0
      ? [noScans()]
      : onItsSide
        ? [onItsSide]
        : coveredReasons(answerOf(registered), storeys, places, located);

  const whole = wholeReasons(files, stations);
  const verdict: SurveyVerdict = {
    whole: answerOf(whole),
    registered: answerOf(registered),
    covered: answerOf(covered),
    reasons: {
      whole: gravestReasonsFirst(whole),
      registered: gravestReasonsFirst(registered),
      covered: gravestReasonsFirst(covered),
    },
    files: files.map(({ path, condition }) => ({ path, whole: wholeAnswers[condition] })),
    stations,
    places,
  };
  return { verdict, plan: planOf(storeys, located) };
}

function answerOf(reasons: Reason[]): Answer {
  return gravest(reasons.map(({ answer }) => answer));
}

function commonestSystem(scans: SurveyedScan[]): string | null {
  const counts = new Map<string, number>();
  for (const { system } of scans) if (system !== null) counts.set(system, (counts.get(system) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? null;
}

function leftOutReasons(files: CheckedFile[], foreign: Station[]): Reason[] {
  const reasons: Reason[] = [];
  const hiding = files.filter(({ hidesStations }) => hidesStations).length;
  if (hiding > 0) {
    const wording = plural(
      hiding,
      "{count} file may hold stations that could not be read in full.",
      "{count} files may hold stations that could not be read in full.",
    );
    reasons.push(reason("unknown", wording, phrase("Mend or replace those files, and check again.")));
  }
  for (const path of new Set(foreign.map(({ file }) => file))) {
    const wording = phrase("{path} declares another reference system than the rest, and was not compared.", { path });
    const numbers = foreign.filter(({ file }) => file === path).map(({ number }) => number);
    reasons.push(reason("unknown", wording, phrase("Export all scans in one reference system."), numbers));
  }
  return reasons;
}

/** Enters in each of the `judged` stations where it stood, and whether it is registered. */
function judgeStations(
  judged: Station[],
  all: Station[],
  scans: SurveyedScan[],
  stationsMissing: boolean,
): { reasons: Reason[]; located: Located[]; onItsSide: Reason | null } {
  const own = judged.map(({ number }) => scans[number - 1]);
  const effort = Math.min(mostEffort, Math.max(1, own.length / scansPerEffort));
  const samples = own.map(({ sample }, i) => {
    return { ...sample, xyz: spreadPoints(sample.xyz, registrationSampleSize(own.length, i)) };
  });
  const examined = examine(samples, own.find(({ unit }) => unit)?.unit ?? null, effort);
  const { verdicts, wrongUnit } = examined;
  for (const scan of verdicts.scans) {
    judged[scan.scan].registered = registeredAnswer(scan, stationsMissing);
    judged[scan.scan].errorMetres = scan.errorMetres;
  }
  const upAxis = wrongUnit?.affectsPoints ? null : wrongUpAxisOf(examined.witnesses);
  const located = examined.scans.map((probed): Located => {
    const station = judged[probed.index];
    const { pose, xyz: ownXyz } = own[probed.index].sample;
    const { rotation, translation } = pose ?? identityPose;
    const xyz = movePoints({ rotation: unitRotation(rotation), translation }, ownXyz);
    const position = (station.position = probed.view && (probed.view.station.map(rounded) as Vec3));
    const setting = upAxis || wrongUnit?.affectsPoints ? null : settingOf(probed, probed.patches);
    const setup = position && setting === "interior" ? setupOf(station.number, position, xyz) : null;
    return { station, xyz, mark: position ?? probed.middle, setup, outdoors: setting === "exterior" };
  });
  const onItsSide =
    upAxis && reason("unknown", upAxisFault(upAxis), phrase("Export the scans again with z pointing up."));
  return { reasons: registeredReasons({ verdicts, judged, all }), located, onItsSide };
}

async function coverStoreys(located: Located[], mappable: boolean, job: Job): Promise<CoveredStorey[]> {
  const storeys = byStorey(located.flatMap(({ setup }) => setup ?? []));
  if (!mappable) return storeys.map(unmapped);
  const outdoors = located.filter(({ setup }) => !setup).map(({ xyz }) => xyz);
  const pace = pacer(job, msg("Mapping the storeys"), storeys.length);
  const covered: CoveredStorey[] = [];
  for (const setups of storeys) {
    await pace(covered.length);
    covered.push(coverStorey(setups, storeys, outdoors));
  }
  return covered;
}

/** The gravest first. Unless all stations are known to be in place, one of them may yet fill any gap. */
function numberPlaces(storeys: CoveredStorey[], allInPlace: boolean): Place[] {
  const isSure = ({ covered }: Place): number => Number(covered === "no");
  const places = storeys.flatMap((storey) => storey.places).sort((a, b) => isSure(b) - isSure(a) || b.size - a.size);
  places.forEach((place, i) => {
    place.number = i + 1;
    if (!allInPlace) place.covered = "unknown";
  });
  return places;
}

function coveredReasons(registered: Answer, storeys: CoveredStorey[], places: Place[], located: Located[]): Reason[] {
  if (registered !== "yes") {
    const wording = phrase("Coverage can be told only once all stations are known to be registered.");
    return [
      reason("unknown", wording, phrase("Settle the registration, and check again.")),
      ...places.map(placeReason),
    ];
  }
  const unplaced = located.filter(({ setup, outdoors }) => !setup && !outdoors).map(({ station }) => station.number);
  const open = [...places.map(placeReason), ...coverageDoubts(storeys, unplaced)];
  return open.length > 0 ? open : closedOutline(storeys);
}

/** Stations that stood on no storey are drawn with the lowest. */
function planOf(storeys: CoveredStorey[], located: Located[]): Sheet[] {
  const traceOf = ({ station, mark, xyz }: Located, from: number, to: number): Trace => {
    return { number: station.number, position: mark, answer: stationAnswer(station), xy: cutThrough(xyz, from, to) };
  };
  if (storeys.length === 0) {
    const traces = located.map((scan) => traceOf(scan, scan.mark[2] - 0.5, scan.mark[2] + 1));
    return located.length === 0 ? [] : [sheetOf(null, traces, null, [])];
  }
  return storeys.map(({ setups, cells, places }, storey) => {
    const level = levelOf(setups);
    const traces = located
      .filter(({ setup }) => (setup ? setups.includes(setup) : storey === 0))
      .map((scan) => {
        const floor = scan.setup?.floorLevel ?? level;
        return traceOf(scan, floor + heights.middle, floor + heights.head);
      });
    return sheetOf(level, traces, cells, places);
  });
}
