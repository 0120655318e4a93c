import { dot, normalise, subtract, weightedChoice } from "../../geometry";
import { areaWeights, type FlatPatch, type ProbedScan } from "./probed-scan";

const fewestPatches = 5;
const fewestFacingPatches = 12;
/** Out of doors the few things that face a scanner are cars and hedges, whose shapes are no noise. */
const leastFacingShare = 0.08;
/** Cosines of the angle between a ray and a surface's normal, the squarest first. */
const facingCosines = [0.92, 0.8];

/**
 * The residuals that stand for a scan's noise, each for an equal area. Range noise shows in full only on surfaces
 * that face the scanner, so these are used alone where there are enough of them.
 */
export function noiseResiduals({ patches, view }: ProbedScan): number[] {
  if (patches.length < fewestPatches) return [];
  const facing = (least: number): FlatPatch[] =>
    patches.filter(
      ({ centre, normal }) => view && Math.abs(dot(normal, normalise(subtract(centre, view.station)))) > least,
    );
  const enough = Math.max(fewestFacingPatches, leastFacingShare * patches.length);
  const chosen = facingCosines.map(facing).find(({ length }) => length >= enough) ?? patches;
  return weightedChoice(chosen, areaWeights(chosen), chosen.length).map(({ residual }) => residual);
}
