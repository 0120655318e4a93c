// What follows from the view's state and the deposit. All of it is pure.
import type { Placement } from "../../shared/cloud/alignment/results";
import { applyPose, identityPose, type Pose } from "../../shared/cloud/geometry";
import { chain, invert } from "../../shared/cloud/spatial/pose";
import type { Alignment, Deposit } from "../../shared/deposit/deposit";
import type { SpatialNode } from "../../shared/model/model";
import type { ColourMode, DistanceScale, LayerSettings, ViewSettings } from "../viewer/settings";
import { modelLayers, scanLayers, type ViewLayer, type ViewState } from "./view-store";

export const pairsNeeded = 3;
/** The histogram of deviations reaches as far. */
const tolerancesShown = 5;

export function pairKey(scan: ViewLayer, fixed: ViewLayer): string {
  return `${scan.id} ${fixed.id}`;
}

export function digestOf(deposit: Deposit, { file }: ViewLayer): string | null {
  return deposit.files.find(({ id }) => id === file.id)?.inspection?.sha256 ?? null;
}

/** An alignment holds only for the bytes that it was made for. */
export function savedAlignment(deposit: Deposit, scan: ViewLayer, fixed: ViewLayer): Alignment | undefined {
  const names = (end: Alignment["scan"], layer: ViewLayer): boolean =>
    end.fileId === layer.file.id && end.sha256 === digestOf(deposit, layer);
  return deposit.alignments.find((alignment) => names(alignment.scan, scan) && names(alignment.model, fixed));
}

/** The scan whose place a scan follows, because they were aligned with each other, directly or through others. */
function leaderOf({ layers }: ViewState, deposit: Deposit, scan: ViewLayer): { leader: ViewLayer; toLeader: Pose } {
  const scans = scanLayers(layers);
  const group = new Map<ViewLayer, Pose>([[scans.find(({ id }) => id === scan.id) ?? scan, identityPose]]);
  const moved = new Set<ViewLayer>();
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
  const anchor = anchorOf(layers);
  const isPinned = (layer: ViewLayer): boolean =>
    layer === anchor || (anchor?.kind === "model" && savedAlignment(deposit, layer, anchor) !== undefined);
  const members = scans.filter((layer) => group.has(layer));
  const leader = [...group.keys()].find(isPinned) ?? members.find((layer) => !moved.has(layer)) ?? members[0] ?? scan;
  return { leader, toLeader: group.get(leader) ?? identityPose };
}

/** Where a scan lies in the first model. */
export function placementOf(state: ViewState, deposit: Deposit, scan: ViewLayer): Placement | null {
  const [model] = modelLayers(state.layers);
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
export function isBesideModel(state: ViewState, deposit: Deposit, scan: ViewLayer): boolean {
  return Boolean(placementOf(state, deposit, scan)?.sideBySide);
}

/** The layer whose frame the scene takes: a model if there is one. */
export function anchorOf(layers: ViewLayer[]): ViewLayer | undefined {
  return modelLayers(layers)[0] ?? scanLayers(layers)[0];
}

/** From a file's frame to the scene's; null while that is not known. */
export function poseOf(state: ViewState, deposit: Deposit, layer: ViewLayer): Pose | null {
  if (layer.kind === "model") return identityPose;
  const squared = anchorOf(state.layers)?.info?.outline.squared;
  if (squared) return chain(leaderOf(state, deposit, layer).toLeader, squared);
  const placement = placementOf(state, deposit, layer);
  return placement?.sideBySide ?? placement?.transform ?? null;
}

/** The best first. */
export function colourModesOffered(layers: ViewLayer[]): ColourMode[] {
  const infos = scanLayers(layers).map(({ info }) => info);
  const offered: Record<ColourMode, boolean> = {
    rgb: infos.some(({ hasColour }) => hasColour),
    intensity: infos.some(({ hasIntensity }) => hasIntensity),
    height: true,
    scan: true,
    distance: modelLayers(layers).length > 0,
  };
  return (Object.keys(offered) as ColourMode[]).filter((mode) => offered[mode]);
}

export function colourModeOf({ layers, colourBy }: ViewState): ColourMode {
  const offered = colourModesOffered(layers);
  return colourBy && offered.includes(colourBy) ? colourBy : offered[0];
}

export function distanceScaleOf({ toleranceMetres }: ViewState): DistanceScale {
  return { toleranceMetres, farthestMetres: tolerancesShown * toleranceMetres };
}

export function seesThroughModels(state: ViewState, deposit: Deposit): boolean {
  const liesInModel = (scan: ViewLayer): boolean => scan.visible && !isBesideModel(state, deposit, scan);
  return state.seeThroughModels ?? scanLayers(state.layers).some(liesInModel);
}

/** Scans are numbered through all the files in the view, for their colours and their stations. */
export function firstScanNumber(layers: ViewLayer[], layer: ViewLayer): number {
  return layers.slice(0, layers.indexOf(layer)).reduce((sum, { info }) => sum + (info?.scans.length ?? 0), 0);
}

/** Which side of the pairs is being picked. */
export function pairingSide({ scan }: NonNullable<ViewState["pairing"]>): "scan" | "model" {
  return scan.length < pairsNeeded ? "scan" : "model";
}

export function heightRangeOf(state: ViewState, deposit: Deposit): [number, number] {
  const heights = scanLayers(state.layers).flatMap((layer) => {
    const { squared, bounds } = layer.info.outline;
    const toScene = chain(invert(squared), poseOf(state, deposit, layer) ?? squared);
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
export function storeysOf(layers: ViewLayer[]): Storey[] {
  const within = ({ name, elevationMetres: height, children }: SpatialNode): Storey[] =>
    height === null ? children.flatMap(within) : [{ name, height }];
  const [model] = modelLayers(layers);
  const storeys = model
    ? model.model.tree.flatMap(within)
    : scanLayers(layers).flatMap(({ info }) => info.outline.floors.map((height) => ({ name: null, height })));
  storeys.sort((a, b) => a.height - b.height);
  return storeys.filter(({ height }, i) => i === 0 || height - storeys[i - 1].height > (model ? 0 : 1));
}

export function settingsOf(state: ViewState, deposit: Deposit): ViewSettings {
  const { layers, pairing, selection, colours, eyeDome, pointSize, mostPoints, showSpaces } = state;
  const section = state.photo ? null : state.section;
  const picking = pairing && (pairingSide(pairing) === "scan" ? pairing.scanId : anchorOf(layers)?.id);
  const layerSettings = (layer: ViewLayer): LayerSettings => {
    const pose = poseOf(state, deposit, layer);
    return {
      visible: pose !== null && (picking ? layer.id === picking : layer.visible),
      pose: pose ?? identityPose,
      hidden: layer.hidden,
      selected: selection?.layerId === layer.id ? selection.part : null,
      firstColour: firstScanNumber(layers, layer),
    };
  };
  return {
    ...{ colours, eyeDome, pointSize, mostPoints, showSpaces },
    colourBy: colourModeOf(state),
    heightRange: heightRangeOf(state, deposit),
    distanceScale: distanceScaleOf(state),
    section: section?.box ?? null,
    asFloorPlan: section !== null && section.floor !== null && state.viewpoint === "plan",
    seeThroughModels: !pairing && seesThroughModels(state, deposit),
    layers: Object.fromEntries(layers.map((layer) => [layer.id, layerSettings(layer)])),
  };
}
