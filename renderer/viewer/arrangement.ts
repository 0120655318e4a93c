// What follows from the view's state and the deposit. All of it is pure.
import type { Placement } from "../../shared/alignment";
import { readableGamma } from "../../shared/cloud";
import type { Alignment, Deposit } from "../../shared/deposit";
import { applyPose, chain, identityPose, invert, median, type Pose } from "../../shared/geometry";
import type { SpatialNode } from "../../shared/model";
import type { ColourMode, DistanceScale, DrawableSettings, ViewSettings } from "./scene/settings";
import { modelDrawables, scanDrawables, type ShownFile, type ViewState } from "./view-store";

export const pairsNeeded = 3;
/** The histogram of deviations reaches as far. */
const tolerancesShown = 5;

export function pairKey(scan: ShownFile, fixed: ShownFile): string {
  return `${scan.id} ${fixed.id}`;
}

export function digestOf(deposit: Deposit, { file }: ShownFile): string | null {
  return deposit.files.find(({ id }) => id === file.id)?.inspection?.sha256 ?? null;
}

/** An alignment holds only for the bytes that it was made for. */
export function savedAlignment(deposit: Deposit, scan: ShownFile, fixed: ShownFile): Alignment | undefined {
  const names = (end: Alignment["scan"], drawable: ShownFile): boolean =>
    end.fileId === drawable.file.id && end.sha256 === digestOf(deposit, drawable);
  return deposit.alignments.find((alignment) => names(alignment.scan, scan) && names(alignment.model, fixed));
}

/** The scan whose place a scan follows, because they were aligned with each other, directly or through others. */
function leaderOf({ drawables }: ViewState, deposit: Deposit, scan: ShownFile): { leader: ShownFile; toLeader: Pose } {
  const scans = scanDrawables(drawables);
  const group = new Map<ShownFile, Pose>([[scans.find(({ id }) => id === scan.id) ?? scan, identityPose]]);
  const moved = new Set<ShownFile>();
  const isScanFile = (id: string): boolean => scans.some(({ file }) => file.id === id);
  // Most deposits have no such alignment, and this runs for every frame's marks.
  if (!deposit.alignments.some(({ model }) => isScanFile(model.fileId)))
    return { leader: scan, toLeader: identityPose };
  for (const [member, toMember] of group) {
    for (const other of scans) {
      const onto = savedAlignment(deposit, member, other)?.transform;
      const back = savedAlignment(deposit, other, member)?.transform;
      const step = onto ?? (back && invert(back));
      if (onto) moved.add(member);
      if (step && !group.has(other)) group.set(other, chain(toMember, step));
    }
  }
  const anchor = anchorOf(drawables);
  const isPinned = (drawable: ShownFile): boolean =>
    drawable === anchor || (anchor?.kind === "model" && savedAlignment(deposit, drawable, anchor) !== undefined);
  const members = scans.filter((drawable) => group.has(drawable));
  const leader =
    [...group.keys()].find(isPinned) ?? members.find((drawable) => !moved.has(drawable)) ?? members[0] ?? scan;
  return { leader, toLeader: group.get(leader) ?? identityPose };
}

/** Where a scan lies in the first model. */
export function placementOf(state: ViewState, deposit: Deposit, scan: ShownFile): Placement | null {
  const [model] = modelDrawables(state.drawables);
  if (!model) return null;
  const { leader, toLeader } = leaderOf(state, deposit, scan);
  const saved = savedAlignment(deposit, leader, model);
  const placement = saved ? { ...saved, sideBySide: null } : (state.placements[pairKey(leader, model)] ?? null);
  if (!placement || leader.id === scan.id) return placement;
  const { transform, sideBySide } = placement;
  return {
    transform: chain(toLeader, transform),
    method: "automatic",
    sideBySide: sideBySide && chain(toLeader, sideBySide),
  };
}

/** Whether a scan is shown beside the model, because their coordinates lie far apart. */
export function isBesideModel(state: ViewState, deposit: Deposit, scan: ShownFile): boolean {
  return Boolean(placementOf(state, deposit, scan)?.sideBySide);
}

/** The drawable whose frame the scene takes: a model if there is one. */
export function anchorOf(drawables: ShownFile[]): ShownFile | undefined {
  return modelDrawables(drawables)[0] ?? scanDrawables(drawables)[0];
}

/** From a file's frame to the scene's; null while that is not known. */
export function poseOf(state: ViewState, deposit: Deposit, drawable: ShownFile): Pose | null {
  if (drawable.kind === "model") return identityPose;
  const squared = anchorOf(state.drawables)?.info?.outline.squared;
  if (squared) return chain(leaderOf(state, deposit, drawable).toLeader, squared);
  const placement = placementOf(state, deposit, drawable);
  return placement?.sideBySide ?? placement?.transform ?? null;
}

/** The best first. */
export function colourModesOffered(drawables: ShownFile[]): ColourMode[] {
  const infos = scanDrawables(drawables).map(({ info }) => info);
  const offered: Record<ColourMode, boolean> = {
    rgb: infos.some(({ hasColour }) => hasColour),
    intensity: infos.some(({ hasIntensity }) => hasIntensity),
    height: true,
    scan: true,
    distance: modelDrawables(drawables).length > 0,
  };
  return (Object.keys(offered) as ColourMode[]).filter((mode) => offered[mode]);
}

export function colourModeOf({ drawables, colourBy }: ViewState): ColourMode {
  const offered = colourModesOffered(drawables);
  return colourBy && offered.includes(colourBy) ? colourBy : offered[0];
}

/** The user's, or else what makes the scans' colours readable. Intensity is stretched already. */
export function brightnessOf(state: ViewState): number {
  const tones = scanDrawables(state.drawables).flatMap(({ info }) => info.medianTone ?? []);
  const gamma = colourModeOf(state) === "rgb" && tones.length > 0 ? readableGamma(median(tones)) : 1;
  return state.brightness ?? Math.round(10 / gamma) / 10;
}

/** A section, a photograph, an elevation and a comparison with a model each need the points as they are. */
export function canTakeCeilingOff({ drawables, section, photo, viewpoint }: ViewState): boolean {
  if (section || photo || (viewpoint !== "perspective" && viewpoint !== "plan")) return false;
  if (modelDrawables(drawables).some(({ visible }) => visible)) return false;
  return scanDrawables(drawables).some(({ visible, info }) => visible && info.outline.ceilingCut !== null);
}

/** The height in the scene above which a file's points are hidden. */
function cutOf(state: ViewState, { info }: ShownFile, pose: Pose | null): number | null {
  if (!info || !pose || !state.isCeilingOff || !canTakeCeilingOff(state)) return null;
  const { ceilingCut, squared } = info.outline;
  return ceilingCut === null ? null : applyPose(chain(invert(squared), pose), [0, 0, ceilingCut])[2];
}

export function distanceScaleOf({ toleranceMetres }: ViewState): DistanceScale {
  return { toleranceMetres, farthestMetres: tolerancesShown * toleranceMetres };
}

export function seesThroughModels(state: ViewState, deposit: Deposit): boolean {
  const liesInModel = (scan: ShownFile): boolean => scan.visible && !isBesideModel(state, deposit, scan);
  return state.seeThroughModels ?? scanDrawables(state.drawables).some(liesInModel);
}

/** Scans are numbered through all the files in the view, for their colours and their stations. */
export function firstScanNumber(drawables: ShownFile[], drawable: ShownFile): number {
  return drawables.slice(0, drawables.indexOf(drawable)).reduce((sum, { info }) => sum + (info?.scans.length ?? 0), 0);
}

/** Which side of the pairs is being picked. */
export function pairingSide({ scan }: NonNullable<ViewState["pairing"]>): "scan" | "model" {
  return scan.length < pairsNeeded ? "scan" : "model";
}

export function heightRangeOf(state: ViewState, deposit: Deposit): [number, number] {
  const heights = scanDrawables(state.drawables).flatMap((drawable) => {
    const { squared, bounds } = drawable.info.outline;
    const toScene = chain(invert(squared), poseOf(state, deposit, drawable) ?? squared);
    return [bounds.min, bounds.max].map((corner) => applyPose(toScene, corner)[2]);
  });
  const [low, high] = [Math.min(...heights), Math.max(...heights)];
  const box = state.section?.box;
  if (heights.length === 0) return [0, 1];
  return box ? [Math.max(low, box.min[2]), Math.min(high, box.max[2])] : [low, high];
}

export interface Storey {
  name: string | null;
  height: number;
}

/** The model's storeys, or else the floors that the scans show. Lowest first. */
export function storeysOf(drawables: ShownFile[]): Storey[] {
  const within = ({ name, elevationMetres: height, children }: SpatialNode): Storey[] =>
    height === null ? children.flatMap(within) : [{ name, height }];
  const [model] = modelDrawables(drawables);
  const storeys = model
    ? model.model.tree.flatMap(within)
    : scanDrawables(drawables).flatMap(({ info }) => info.outline.floors.map((height) => ({ name: null, height })));
  storeys.sort((a, b) => a.height - b.height);
  return storeys.filter(({ height }, i) => i === 0 || height - storeys[i - 1].height > (model ? 0 : 1));
}

export function settingsOf(state: ViewState, deposit: Deposit): ViewSettings {
  const { drawables, pairing, selection, colours, eyeDome, pointSize, mostPoints, showSpaces } = state;
  const section = state.photo ? null : state.section;
  const picking = pairing && (pairingSide(pairing) === "scan" ? pairing.scanId : anchorOf(drawables)?.id);
  const drawableSettings = (drawable: ShownFile): DrawableSettings => {
    const pose = poseOf(state, deposit, drawable);
    return {
      visible: pose !== null && (picking ? drawable.id === picking : drawable.visible),
      pose: pose ?? identityPose,
      hidden: drawable.hidden,
      cutAbove: cutOf(state, drawable, pose),
      selected: selection?.drawableId === drawable.id ? selection.part : null,
      firstColour: firstScanNumber(drawables, drawable),
    };
  };
  return {
    ...{ colours, eyeDome, pointSize, mostPoints, showSpaces },
    colourBy: colourModeOf(state),
    brightness: brightnessOf(state),
    heightRange: heightRangeOf(state, deposit),
    distanceScale: distanceScaleOf(state),
    section: section?.box ?? null,
    asFloorPlan: section !== null && section.floor !== null && state.viewpoint === "plan",
    seeThroughModels: !pairing && seesThroughModels(state, deposit),
    drawables: Object.fromEntries(drawables.map((drawable) => [drawable.id, drawableSettings(drawable)])),
  };
}
