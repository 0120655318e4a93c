// Brings a scan onto another scan or a model, from any heading and distance, with no picked points.
import {
  applyPose,
  chain,
  distanceBetween,
  identityPose,
  invert,
  rounded,
  scale,
  spreadChoice,
  subtract,
  translationBy,
  type Pose,
} from "../geometry";
import { msg } from "../i18n";
import { pacer, type Job, type Pace } from "../io";
import { weighEvidence, type Evidence } from "./evidence";
import { fitByIcp, surfelsNear, type IcpStage } from "./icp";
import { levelling } from "./levelling";
import { ModelSurface } from "./model-surface";
import { proposePoses } from "./plan-search";
import type { Fit, Registration } from "./results";
import type { ScanSurface } from "./scan-surface";
import { areaOf, isCeiling, isUpright, moveSurfels, radiansPerDegree, thinByAxis, thinSurfels } from "./surface";

type Fixed = ScanSurface | ModelSurface;

/** A pose from the moving scan's surfels to the fixed file's. */
interface Candidate extends Evidence {
  pose: Pose;
  score: number;
}

const mostRoughFits = 20;
const mostExactFits = 3;
const exactStages: IcpStage[] = [
  { reachMetres: 0.15, surfels: 1_200, mostRounds: 6 },
  { reachMetres: 0.06, surfels: 3_000, mostRounds: 8 },
];
/** Poses that put the scan's surfaces no farther apart than this, on average, are one. */
const samePoseMetres = 0.08;
const samePlaceMetres = 0.5;
/** A wall in the wrong place says more than one in the right place, which most rooms can offer. */
const conflictWeight = 2;
/** Conflict as a share of the match. Doors, people and chairs move between scans; a model also lacks openings. */
const mostConflict = { scan: 0.1, model: 0.25 };
const ceilingWeight = 0.2;
const leastOverlap = 0.2;
const leastHoldingSquareMetres = 1;
/** A second pose that scores this share of the best cannot be ruled out. */
const rivalShare = 0.8;
/** The search in plan takes a tilt of this size in its stride. */
const slightTiltRadians = 2 * radiansPerDegree;

export async function registerScan(fixed: Fixed, moving: ScanSurface, job: Job): Promise<Registration> {
  // The search looks for the moving scan's walls among the fixed ones, so it needs the smaller to move.
  if (fixed instanceof ModelSurface || areaOf(moving.surfels) < 1.5 * areaOf(fixed.surfels)) {
    return decide(fixed, moving, await findCandidates(fixed, moving, job));
  }
  const reversed = await findCandidates(moving, fixed, job);
  return decide(
    fixed,
    moving,
    reversed.map((candidate) => ({ ...candidate, pose: invert(candidate.pose) })),
  );
}

/** The few best places, each fitted exactly. The best comes first. */
async function findCandidates(fixed: Fixed, moving: ScanSurface, job: Job): Promise<Candidate[]> {
  const pace = pacer(job, msg("Searching for the scan's place"), 100);
  const { poses, cellMetres } = await startingPoses(fixed, moving, (share) => pace(40 * share));
  const roughStages: IcpStage[] = [
    { reachMetres: 3 * cellMetres, surfels: 240, mostRounds: 5 },
    { reachMetres: Math.max(0.15, cellMetres / 2), surfels: 450, mostRounds: 4 },
  ];
  // A model seldom has the ceiling that hangs below its slab, so there the floor gives the height.
  const trusted = moving.surfels.filter((surfel) => kindOf(fixed) === "scan" || !isCeiling(surfel));
  const some = thinByAxis(trusted, 3_000);
  const promising = mostPromising(fixed, moving, [asPlaced(fixed, moving), ...poses], 1.5 * cellMetres);
  const rough: Candidate[] = [];
  for (const [index, start] of promising.entries()) {
    await pace(45 + (35 * index) / promising.length);
    const pose = fitByIcp(some, fixed, start, roughStages);
    if (!pose || rough.some((known) => metresApart(moving, pose, known.pose) < samePoseMetres)) continue;
    rough.push(candidateAt(fixed, moving, pose));
  }

  const finalists = bestAtEachPlace(moving, rough).slice(0, mostExactFits);
  const exact: Candidate[] = [];
  for (const [index, { pose: start, score }] of finalists.entries()) {
    await pace(80 + (20 * index) / mostExactFits);
    if (index > 0 && score < finalists[0].score / 2) break;
    exact.push(candidateAt(fixed, moving, fitByIcp(moving.surfels, fixed, start, exactStages) ?? start));
  }
  return bestAtEachPlace(moving, exact);
}

/** Among poses that differ by the thickness of a wall or a slab, floors count too. The best place comes first. */
function bestAtEachPlace(moving: ScanSurface, candidates: Candidate[]): Candidate[] {
  const total = ({ score, matchedFloorArea, matchedLevelArea }: Candidate): number =>
    score + matchedFloorArea + ceilingWeight * (matchedLevelArea - matchedFloorArea);
  const kept: Candidate[] = [];
  for (const candidate of [...candidates].sort((a, b) => total(b) - total(a))) {
    if (kept.every(({ pose }) => metresApart(moving, pose, candidate.pose) > samePlaceMetres)) kept.push(candidate);
  }
  return kept.sort((a, b) => b.score - a.score + (b.matchedFloorArea - a.matchedFloorArea) / 10);
}

function decide(fixed: Fixed, moving: ScanSurface, [best, ...others]: Candidate[]): Registration {
  if (!best || !agrees(fixed, best)) return { verdict: "no-match", best: null, runnerUp: null };
  if (best.holdingArea < leastHoldingSquareMetres) return { verdict: "undetermined", best: null, runnerUp: null };
  const rivals = others.filter(({ score }) => score >= rivalShare * best.score);
  // Where the shapes cannot tell, the files' own coordinates may.
  const placed = [best, ...rivals].find(
    (each) => agrees(fixed, each) && metresApart(moving, each.pose, asPlaced(fixed, moving)) < samePlaceMetres,
  );
  const first = placed ?? best;
  const second = [best, ...others].find((each) => each !== first && (rivals.includes(each) || agrees(fixed, each)));
  return {
    verdict: rivals.length > 0 ? "ambiguous" : "match",
    best: fitOf(fixed, moving, first),
    runnerUp: second
      ? {
          ...fitOf(fixed, moving, second),
          apartMetres: rounded(metresApart(moving, first.pose, second.pose)),
          turnDegrees: rounded(angleOf(chain(invert(first.pose), second.pose)) / radiansPerDegree),
        }
      : null,
  };
}

/** Scans that seem tilted are searched both ways, since sloping ground or a roof may be what makes them seem so. */
async function startingPoses(
  fixed: Fixed,
  moving: ScanSurface,
  pace: Pace,
): Promise<{ poses: Pose[]; cellMetres: number }> {
  const levelled = [fixed instanceof ModelSurface ? identityPose : levelling(fixed.surfels), levelling(moving.surfels)];
  const isTilted = levelled.some((turn) => angleOf(turn) > slightTiltRadians);
  const attempts = isTilted ? [levelled, [identityPose, identityPose]] : [levelled];
  const found = { poses: [] as Pose[], cellMetres: 0 };
  for (const [index, [fixedTurn, movingTurn]] of attempts.entries()) {
    const { poses, cellMetres } = await proposePoses(
      moveSurfels(fixedTurn, fixed.surfels),
      moveSurfels(movingTurn, moving.surfels),
      (share) => pace((index + share) / attempts.length),
    );
    found.poses.push(...poses.map((pose) => chain(movingTurn, pose, invert(fixedTurn))));
    found.cellMetres = Math.max(found.cellMetres, cellMetres);
  }
  return found;
}

/** The search saw only the plan. These are the poses that bring most wall near to wall at the right height too. */
function mostPromising(fixed: Fixed, moving: ScanSurface, poses: Pose[], reachMetres: number): Pose[] {
  const walls = thinSurfels(moving.surfels.filter(isUpright), 1_200);
  const scored = poses.map((pose) => {
    const near = surfelsNear(fixed, walls, pose, reachMetres, 300);
    return { pose, score: areaOf(near.filter((surfel) => fixed.contact(surfel, reachMetres))) };
  });
  const ranked = scored.filter(({ score }) => score > 0).sort(bestFirst);
  return ranked.slice(0, mostRoughFits).map(({ pose }) => pose);
}

function candidateAt(fixed: Fixed, moving: ScanSurface, pose: Pose): Candidate {
  const evidence = weighEvidence(fixed, moving, pose);
  const score = evidence.matchedArea - conflictWeight * evidence.conflictArea;
  return { ...evidence, pose, score: evidence.hasLevelConflict ? Math.min(score, score / 2) : score };
}

function agrees(fixed: Fixed, evidence: Evidence): boolean {
  return (
    evidence.overlap >= leastOverlap &&
    evidence.conflictArea <= mostConflict[kindOf(fixed)] * evidence.matchedArea &&
    !evidence.lacksSide &&
    !evidence.onlyTouches &&
    !evidence.hasLevelConflict
  );
}

function kindOf(fixed: Fixed): "scan" | "model" {
  return fixed instanceof ModelSurface ? "model" : "scan";
}

function fitOf(fixed: Fixed, moving: ScanSurface, candidate: Candidate): Fit {
  const { pose, overlap, matchedArea, conflictArea, medianGapMetres } = candidate;
  return {
    transform: chain(translationBy(scale(moving.origin, -1)), pose, translationBy(fixed.origin)),
    overlap: rounded(overlap),
    conflict: rounded(conflictArea / (matchedArea + conflictArea)),
    medianGapMetres: rounded(medianGapMetres),
  };
}

function bestFirst(a: { score: number }, b: { score: number }): number {
  return b.score - a.score;
}

/** The pose that leaves both files' coordinates as they are. */
function asPlaced(fixed: Fixed, moving: ScanSurface): Pose {
  return translationBy(subtract(moving.origin, fixed.origin));
}

function metresApart({ surfels }: ScanSurface, a: Pose, b: Pose): number {
  const points = spreadChoice(surfels, 100).map(({ centre }) => centre);
  const distances = points.map((point) => distanceBetween(applyPose(a, point), applyPose(b, point)));
  return distances.reduce((sum, distance) => sum + distance, 0) / points.length;
}

function angleOf({ rotation }: Pose): number {
  return 2 * Math.acos(Math.min(1, Math.abs(rotation.w)));
}
