import { rounded, spreadChoice, type Vec3 } from "../../geometry";
import type { Finding } from "../../inspection";
import { coordinateStepOf } from "./coordinate-step";
import { registrationFindings } from "./findings";
import { probeScans, type ProbedScan } from "./probed-scan";
import type { LengthUnit, RegistrationVerdicts } from "./quality";
import { judgeNetwork, unjudgedNetwork, type Network } from "./registration";
import type { ScanSample } from "./scan-sample";
import { findStations } from "./stations";
import { wrongUnitOf, type WrongUnit } from "./units";

/** Unit, up axis and step are a whole file's, so a few scans tell them. */
const witnessCount = 3;
/** Coordinates in larger steps hide the errors that registration is judged by. */
const coarsestUsableStepMetres = 0.025;

export interface Examination extends Network {
  scans: ProbedScan[];
  witnesses: ProbedScan[];
  wrongUnit: WrongUnit | null;
  stepMetres: number;
}

export interface JudgedScans extends RegistrationVerdicts {
  /** For each sample, where its scanner stood. */
  stations: (Vec3 | null)[];
  findings: Finding[];
}

/**
 * Judges whether scans are registered to each other. They may come from one file or from many, and their poses must
 * lead to one frame. Scans are numbered by their place among the samples.
 */
export function judgeRegistration(samples: ScanSample[], declaredUnit: LengthUnit | null = null): JudgedScans {
  const { verdicts, scans, groups } = examine(samples, declaredUnit);
  const names = samples.map(({ name }) => name);
  const findings = registrationFindings(verdicts, groups, names);
  return { ...verdicts, stations: stationsOf(samples.length, scans), findings };
}

/** `effort` multiplies the places that are probed and compared, which many scans must otherwise share. */
export function examine(samples: ScanSample[], declaredUnit: LengthUnit | null, effort = 1): Examination {
  const scans = probeScans(samples, effort);
  findStations(scans);
  const witnesses = spreadChoice(
    scans.filter(({ outline }) => !outline),
    witnessCount,
  );
  const wrongUnit = wrongUnitOf(witnesses, declaredUnit);
  const stepMetres = Math.max(0, ...witnesses.map(({ index }) => coordinateStepOf(samples[index])));
  const unusable = wrongUnit?.affectsPoints || (scans.length > 1 && stepMetres > coarsestUsableStepMetres);
  const network = unusable
    ? unjudgedNetwork(samples.length, "coordinates")
    : judgeNetwork(samples.length, scans, effort);
  return { ...network, scans, witnesses, wrongUnit, stepMetres };
}

/** An outline is too thin to bear its station out, and has none. */
export function stationsOf(count: number, scans: ProbedScan[]): (Vec3 | null)[] {
  const stations = new Array<Vec3 | null>(count).fill(null);
  for (const { index, view } of scans) stations[index] = view && (view.station.map(rounded) as Vec3);
  return stations;
}
