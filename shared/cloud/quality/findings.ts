import { msg, phrase, plural, quantity, type Message } from "../../i18n";
import { FindingLog, type Finding, type FindingKinds } from "../../inspection";
import type { CoordinateFaults, RegistrationVerdicts } from "./quality";
import { pairFault, scanLabel, unitNames, whyNoRegistrationFigure } from "./reasons";
import type { WrongUnit } from "./units";

export const qualityFindings = {
  "quality-scans-detached": {
    severity: "warning",
    layer: "risk",
    title: msg("Scans overlap no other part of the survey"),
    advice: msg(
      "Check that they belong to this building and were registered. If so, scan the gap before you leave the site.",
    ),
  },
  "quality-scans-misregistered": {
    severity: "warning",
    layer: "risk",
    title: msg("Overlapping scans do not coincide"),
    advice: msg("Look at the two scans together. If their surfaces are doubled, register them again and export anew."),
  },
  "quality-scans-unregistered": {
    severity: "warning",
    layer: "risk",
    title: msg("Scans are not registered"),
    advice: msg("Register the scans, and export them with their poses. If that fails, add a station between them."),
  },
  "quality-registration-unchecked": {
    severity: "info",
    layer: "risk",
    title: msg("Registration could not be checked"),
    advice: msg("Look for doubled walls in the viewer, and keep the registration software's report with the scans."),
  },
  "quality-unit": {
    severity: "warning",
    layer: "risk",
    title: msg("The coordinates may not be in metres"),
    advice: msg("Measure a door in the viewer. If it is not about 2 m high, export the scans again in metres."),
  },
  "quality-up-axis": {
    severity: "warning",
    layer: "risk",
    title: msg("The scans seem to lie on their side"),
    advice: msg("Look at them in the viewer. If the floor stands upright, export them again with z pointing up."),
  },
  "quality-coarse-step": {
    severity: "warning",
    layer: "risk",
    title: msg("The coordinates are coarsely rounded"),
    advice: msg("Export the scans again from the original data, in steps of a millimetre or less."),
  },
} as const satisfies FindingKinds;

export function registrationFindings(
  verdicts: RegistrationVerdicts,
  groups: number[][],
  names: (string | null)[],
): Finding[] {
  const log = new FindingLog(qualityFindings);
  const label = (scan: number): Message => scanLabel(scan, names[scan]);
  const detached = groups.slice(1).filter(([first]) => verdicts.scans[first].reason === "detached");
  for (const group of detached) {
    const wording = detachedGroup(label(group[0]), group.length - 1);
    for (const scan of group) log.add("quality-scans-detached", wording, { where: label(scan), target: { scan } });
  }

  for (const pair of verdicts.pairs.filter(({ verdict }) => verdict === "no")) {
    // Where both are in doubt, the later scan is the one that was to be registered to the earlier.
    const [first, second] = pair.scans;
    const [suspect, other] = verdicts.scans[second].verdict === "no" ? [second, first] : [first, second];
    const wording = pairFault(pair, label(suspect), label(other));
    const code = pair.reason === "seen-through" ? "quality-scans-unregistered" : "quality-scans-misregistered";
    const where = phrase("{scan} against {other}", { scan: label(suspect), other: label(other) });
    log.add(code, wording, { where, target: { scan: suspect } });
  }

  // A few points are no survey, and wrong coordinates have a finding of their own.
  const unchecked = verdicts.scans.filter(
    ({ verdict, reason }) => verdict === "cannot-tell" && reason !== "few-points" && reason !== "coordinates",
  );
  const wording = (): Message => whyNoRegistrationFigure({ ...verdicts, verdict: "cannot-tell" });
  for (const { scan } of unchecked) {
    log.add("quality-registration-unchecked", wording, { where: () => label(scan), target: { scan } });
  }
  return log.findings;
}

function detachedGroup(scan: Message, others: number): Message {
  if (others === 0) return phrase("{scan} overlaps no other scan, by an estimate from a sample.", { scan });
  return plural(
    others,
    "{scan} and {count} more scan overlap no other scan, by an estimate from a sample.",
    "{scan} and {count} more overlap no other scan, by an estimate from a sample.",
    { scan },
  );
}

export function coordinateFindings(wrongUnit: WrongUnit | null, faults: CoordinateFaults): Finding[] {
  const log = new FindingLog(qualityFindings);
  if (wrongUnit) log.add("quality-unit", unitFault(wrongUnit));
  if (faults.likelyUpAxis) log.add("quality-up-axis", upAxisFault(faults.likelyUpAxis));
  if (faults.coarseStepMetres) log.add("quality-coarse-step", stepFault(faults.coarseStepMetres));
  return log.findings;
}

export function unitFault({ unit, declared }: WrongUnit): Message {
  const values = { unit: unitNames[unit] };
  return declared
    ? phrase("The reference system gives coordinates in {unit}, where metres are required.", values)
    : phrase("In metres, the scans' sizes would suit no usual building. They seem to be in {unit}.", values);
}

export function upAxisFault(axis: string): Message {
  return phrase("The floors seem to lie across the {axis} axis, so that {axis} points up and not z.", { axis });
}

export function stepFault(stepMetres: number): Message {
  const step = quantity("length", stepMetres);
  return phrase("The coordinates come in steps of {step}, which hide any finer detail.", { step });
}
