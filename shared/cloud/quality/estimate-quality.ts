import { median, quantile, rounded, sorted } from "../../geometry";
import { english, phrase, quantity, type Message } from "../../i18n";
import type { Finding } from "../../inspection";
import { examine, stationsOf, type Examination } from "./examine";
import { coordinateFindings, registrationFindings, stepFault, unitFault, upAxisFault } from "./findings";
import { histogramOf, measureScans, pooled, sharesOf, spreadOf, type Measured } from "./measures";
import type {
  CoordinateFaults,
  Figure,
  LengthUnit,
  OverlapQuality,
  Quality,
  RegistrationQuality,
  RegistrationVerdicts,
  ScanQuality,
} from "./quality";
import { whyNoRegistrationFigure } from "./reasons";
import { ScanGroups } from "./scan-groups";
import type { ScanSample } from "./scan-sample";
import { wrongUpAxisOf } from "./up-axis";

const worstPairsKept = 10;
/** Steps above the first are always coarse. A centimetre is usual from the air, where it hides nothing. */
const coarseStepMetres = { always: 0.011, ifItHidesNoise: 0.004 };

type Reasons = Partial<Record<Figure, Message>>;
type Figures = Pick<Quality, Figure>;

/** Takes one sample for each scan of a file, in the file's order. `declaredUnitOf` gives the unit. */
export function estimateQuality(
  samples: ScanSample[],
  declaredUnit: LengthUnit | null = null,
): { quality: Quality; findings: Finding[] } {
  const examination = examine(samples, declaredUnit);
  const { verdicts, groups, wrongUnit } = examination;
  const names = samples.map(({ name }) => name);
  const measured = measureScans(examination.scans);
  const figures: Figures = {
    spacing: spreadOf(pooled(measured, ({ spacings }) => spacings)),
    noise: spreadOf(pooled(measured, ({ residuals }) => residuals)),
    registration: registrationOf(verdicts),
    surfaces: sharesOf(measured),
    exteriorShare: exteriorShareOf(measured),
  };
  const coordinates = coordinateFaultsOf(examination, figures);
  const spoilt = spoiltFigures(examination, coordinates, figures);
  const reasons = { ...missingFigures(figures, verdicts), ...spoilt };
  const quality: Quality = {
    basis: "estimate",
    sampledPoints: samples.reduce((sum, { xyz }) => sum + xyz.length / 3, 0),
    scansMeasured: measured.length,
    ...figures,
    overlap: overlapOf(groups, names),
    scans: byScan(examination, measured, spoilt),
    registered: verdicts,
    coordinates,
  };
  quality.withheld = {};
  for (const [figure, wording] of Object.entries(reasons) as [Figure, Message][]) {
    quality[figure] = null;
    quality.withheld[figure] = { message: english(wording), wording };
  }
  const findings = [...coordinateFindings(wrongUnit, coordinates), ...registrationFindings(verdicts, groups, names)];
  return { quality, findings };
}

/** Rounding adds 0.29 of a step. To noise of half a step, that is already a fifth. */
function hidesNoise(stepMetres: number, noiseMetres: number | undefined): boolean {
  return noiseMetres !== undefined && noiseMetres < stepMetres / 2;
}

function coordinateFaultsOf({ wrongUnit, witnesses, stepMetres }: Examination, { noise }: Figures): CoordinateFaults {
  const likelyUnit = wrongUnit?.unit ?? null;
  if (wrongUnit?.affectsPoints) return { likelyUnit, likelyUpAxis: null, coarseStepMetres: null };
  const least = hidesNoise(stepMetres, noise?.medianMetres) ? "ifItHidesNoise" : "always";
  const coarse = stepMetres > coarseStepMetres[least];
  return { likelyUnit, likelyUpAxis: wrongUpAxisOf(witnesses), coarseStepMetres: coarse ? rounded(stepMetres) : null };
}

/** The figures that can be worked out, but that faults of the coordinates would make untrue. */
function spoiltFigures({ wrongUnit, stepMetres }: Examination, faults: CoordinateFaults, figures: Figures): Reasons {
  if (wrongUnit?.affectsPoints) {
    const reason = unitFault(wrongUnit);
    return { spacing: reason, noise: reason, registration: reason, surfaces: reason, exteriorShare: reason };
  }
  const reasons: Reasons = {};
  if (hidesNoise(stepMetres, figures.noise?.medianMetres) || (faults.coarseStepMetres && !figures.noise)) {
    const step = quantity("length", stepMetres);
    reasons.noise = phrase("The noise is too small to show in coordinates that come in steps of {step}.", { step });
  }
  // Points that are rounded to one place count as one.
  if (faults.coarseStepMetres && figures.spacing && figures.spacing.p10Metres < 1.5 * stepMetres) {
    reasons.spacing = stepFault(stepMetres);
  }
  if (faults.likelyUpAxis) reasons.surfaces = reasons.exteriorShare = upAxisFault(faults.likelyUpAxis);
  return reasons;
}

function missingFigures(figures: Figures, verdicts: RegistrationVerdicts): Reasons {
  const fewPoints = phrase("The scans have too few points.");
  const reasons: Record<Figure, Message> = {
    spacing: fewPoints,
    noise: phrase("The scans show too few flat surfaces."),
    registration: whyNoRegistrationFigure(verdicts),
    surfaces: fewPoints,
    exteriorShare: phrase("Most of the scans show neither a roof nor open sky."),
  };
  return Object.fromEntries(Object.entries(reasons).filter(([figure]) => figures[figure as Figure] === null));
}

/** Null unless its worst error is that of the whole survey. */
function registrationOf({ scans, pairs }: RegistrationVerdicts): RegistrationQuality | null {
  if (scans.some(({ verdict }) => verdict === "cannot-tell")) return null;
  const decided = pairs.filter(({ verdict }) => verdict !== "cannot-tell");
  const compared = new ScanGroups();
  for (const pair of decided) compared.join(...pair.scans);
  if (compared.sizeOf(0) < scans.length) return null;
  const worstFirst = decided
    .flatMap(({ scans, errorMetres, overlapShare }) =>
      errorMetres === null ? [] : { scans, errorMetres, overlapShare },
    )
    .sort((a, b) => b.errorMetres - a.errorMetres);
  if (worstFirst.length === 0 || worstFirst.length < decided.length) return null;
  const errors = sorted(worstFirst.map(({ errorMetres }) => errorMetres));
  const worstMetres = worstFirst[0].errorMetres;
  return {
    pairsCompared: worstFirst.length,
    medianMetres: quantile(errors, 0.5),
    worstMetres,
    histogram: histogramOf(errors, worstMetres),
    worstPairs: worstFirst.slice(0, worstPairsKept),
  };
}

function overlapOf(groups: number[][], names: (string | null)[]): OverlapQuality | null {
  if (groups.length === 0) return null;
  const detached = groups.slice(1).map((scans) => ({ scans, names: scans.map((scan) => names[scan]) }));
  return { groups: groups.length, detached };
}

function exteriorShareOf(measured: Measured[]): number | null {
  const settings = measured.flatMap(({ setting }) => setting ?? []);
  if (settings.length === 0 || settings.length < measured.length / 2) return null;
  return rounded(settings.filter((setting) => setting === "exterior").length / settings.length);
}

function byScan({ verdicts, groups, scans }: Examination, measured: Measured[], spoilt: Reasons): ScanQuality[] {
  const middle = (values: number[] = []): number | null => (values.length === 0 ? null : rounded(median(values)));
  const own = new Map(measured.map((each) => [each.scan.index, each]));
  const groupOf = new Map(groups.flatMap((group, number) => group.map((scan) => [scan, number])));
  const stations = stationsOf(verdicts.scans.length, scans);
  return verdicts.scans.map(({ scan, errorMetres }) => ({
    scan,
    spacingMetres: spoilt.spacing ? null : middle(own.get(scan)?.spacings),
    noiseMetres: spoilt.noise ? null : middle(own.get(scan)?.residuals),
    registrationMetres: errorMetres,
    setting: spoilt.exteriorShare ? null : (own.get(scan)?.setting ?? null),
    group: groupOf.get(scan) ?? null,
    station: stations[scan],
  }));
}
