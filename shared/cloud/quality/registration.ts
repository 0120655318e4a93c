import { median, rounded } from "../../geometry";
import { judgePair } from "./judge-pair";
import { findOverlaps, groupsOf, type Overlap } from "./overlap";
import type { ProbedScan } from "./probed-scan";
import type { PairVerdict, RegistrationVerdicts, ScanReason, ScanVerdict, RegistrationVerdict } from "./quality";
import { ScanGroups } from "./scan-groups";

/** Patches tried over all pairs, which bounds the time. */
const patchCounts = { inAll: 12_000, mostPerScan: 900, fewestPerScan: 150 } as const;
const mostTriesPerScan = 10;

export interface Network {
  verdicts: RegistrationVerdicts;
  /** The scans that have points near each other, the largest group first. */
  groups: number[][];
}

/** `count` includes the scans that had too few points to be probed. */
export function judgeNetwork(count: number, scans: ProbedScan[], effort: number): Network {
  const overlaps = findOverlaps(scans);
  const groups = groupsOf(scans, overlaps);
  const pairs = judgePairs(overlaps, scans, effort);
  const byScan = judgeScans(count, scans, pairs, new Set(groups[0]));
  return { verdicts: { verdict: worstOf(byScan), scans: byScan, pairs: worstFirst(pairs) }, groups };
}

/** For scans whose coordinates allow no comparison at all. */
export function unjudgedNetwork(count: number, reason: ScanReason): Network {
  const scans = Array.from({ length: count }, (_, scan): ScanVerdict => {
    return { scan, verdict: "cannot-tell", reason, errorMetres: null };
  });
  return { verdicts: { verdict: "cannot-tell", scans, pairs: [] }, groups: [] };
}

/** Compares each scan with the few that it overlaps most, and with any that could tie two parts together. */
function judgePairs(all: Overlap[], scans: ProbedScan[], effort: number): PairVerdict[] {
  const comparable = ({ patches, tile }: ProbedScan): boolean => patches.length > 0 && !tile;
  const overlaps = all.filter((overlap) => overlap.scans.every(comparable)).sort((a, b) => b.cells - a.cells);
  const scanCount = scans.filter(comparable).length;
  const partnersWanted = scanCount > 4 ? 2 : 3;
  const share = (effort * patchCounts.inAll) / (2 * Math.min(overlaps.length, scanCount * partnersWanted));
  const patchCount = Math.min(patchCounts.mostPerScan, Math.max(patchCounts.fewestPerScan, share));

  const tallies = new Map<ProbedScan, { tried: number; decided: number }>();
  const tied = new ScanGroups();
  const pairs: PairVerdict[] = [];
  for (const {
    scans: [a, b],
  } of overlaps) {
    const counts = [a, b].map((scan) => tallies.get(scan) ?? { tried: 0, decided: 0 });
    const untied = !tied.together(a.index, b.index);
    const wanted = counts.some(({ tried, decided }) =>
      untied ? tried < mostTriesPerScan : tried < mostTriesPerScan / 2 && decided < partnersWanted,
    );
    if (!wanted) continue;
    const pair = judgePair(a, b, patchCount);
    pairs.push(pair);
    if (pair.verdict === "yes") tied.join(a.index, b.index);
    const decision = pair.verdict === "cannot-tell" ? 0 : 1;
    counts.forEach(({ tried, decided }, i) =>
      tallies.set([a, b][i], { tried: tried + 1, decided: decided + decision }),
    );
  }
  return pairs;
}

function judgeScans(count: number, scans: ProbedScan[], pairs: PairVerdict[], near: Set<number>): ScanVerdict[] {
  const tied = new ScanGroups();
  const pairsOf = Array.from({ length: count }, (): PairVerdict[] => []);
  for (const pair of pairs) {
    if (pair.verdict === "yes") tied.join(...pair.scans);
    for (const scan of pair.scans) pairsOf[scan].push(pair);
  }
  const core = scans.reduce((best, { index }) => (tied.sizeOf(index) > tied.sizeOf(best) ? index : best), 0);
  const probed = new Map(scans.map((scan) => [scan.index, scan]));

  function judge(index: number): [RegistrationVerdict, ScanReason] {
    const scan = probed.get(index);
    if (!scan) return ["cannot-tell", "few-points"];
    if (scan.tile) return ["cannot-tell", "tile"];
    if (scans.length === 1) return scan.view ? ["yes", "alone"] : ["cannot-tell", "no-station"];
    if (!near.has(index)) return ["no", "detached"];
    // Of two scans that disagree, the one that fewer others bear out is at fault. In a tie, both are.
    const atFault = ({ verdict, scans: pair }: PairVerdict): boolean =>
      verdict === "no" && pair.every((other) => tied.sizeOf(index) <= tied.sizeOf(other));
    if (pairsOf[index].some(atFault)) return ["no", "disagrees"];
    if (scan.outline) return ["cannot-tell", "outline"];
    const isBorderline = pairsOf[index].some(({ reason }) => reason === "borderline");
    if (tied.sizeOf(index) === 1) return ["cannot-tell", isBorderline ? "borderline" : "not-held"];
    return tied.together(index, core) ? ["yes", "agrees"] : ["cannot-tell", "not-tied"];
  }

  return pairsOf.map((own, scan) => {
    const [verdict, reason] = judge(scan);
    return { scan, verdict, reason, errorMetres: errorOf(own, verdict) };
  });
}

/** The median over the pairs that the verdict rests on, if all of them have a figure. */
function errorOf(pairs: PairVerdict[], verdict: RegistrationVerdict): number | null {
  const errors = pairs.filter((pair) => pair.verdict === verdict).map(({ errorMetres }) => errorMetres);
  const known = errors.filter((error) => error !== null);
  return known.length === 0 || known.length < errors.length ? null : rounded(median(known));
}

function worstOf(scans: ScanVerdict[]): RegistrationVerdict {
  if (scans.some(({ verdict }) => verdict === "no")) return "no";
  return scans.length > 0 && scans.every(({ verdict }) => verdict === "yes") ? "yes" : "cannot-tell";
}

function worstFirst(pairs: PairVerdict[]): PairVerdict[] {
  const rank = ({ verdict }: PairVerdict): number => ["no", "cannot-tell", "yes"].indexOf(verdict);
  const error = ({ errorMetres }: PairVerdict): number => errorMetres ?? Number.MAX_VALUE;
  return pairs.sort((a, b) => rank(a) - rank(b) || error(b) - error(a));
}
