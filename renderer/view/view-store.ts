import type { Vector3 } from "three";
import { create } from "zustand";
import type { DeviationReport, Placement, PointPair, Registration } from "../../shared/cloud/alignment/results";
import type { Bounds } from "../../shared/cloud/geometry";
import type { CloudInfo, CloudTotals } from "../../shared/cloud/octree/cloud";
import type { DepositFile } from "../../shared/deposit/deposit";
import type { FailureData } from "../../shared/io/failure";
import { viewerLimits } from "../../shared/limits";
import type { Model } from "../../shared/model/model";
import type { Viewpoint } from "../viewer/camera-rig";
import type { ColourMode, ViewColours } from "../viewer/settings";
import type { Pick } from "../viewer/viewer";

/** A file in the view. The store describes it; its points and triangles are the viewer's. */
export interface ViewLayer {
  /** New each time that a file is opened. The engine knows a cloud by it. */
  id: string;
  /** As it was when it was opened. */
  file: DepositFile;
  kind: "scan" | "model";
  visible: boolean;
  /** Scans by number, or elements by id. */
  hidden: ReadonlySet<number>;
  info?: CloudInfo;
  /** Set once the octree is whole. */
  totals?: CloudTotals;
  model?: Model;
  failure?: FailureData;
}

export type ScanLayer = ViewLayer & { info: CloudInfo };
export type ModelLayer = ViewLayer & { model: Model };

export type PanelName =
  "layers" | "appearance" | "section" | "measure" | "coverage" | "photos" | "model" | "alignment" | "preview" | "help";

/** A scan, an element or an image of a layer. */
export interface Part {
  layerId: string;
  part: number;
}

export interface Section {
  box: Bounds;
  /** The floor's height if this is a storey slice. */
  floor: number | null;
}

/** What belongs to the files on show, and goes with them. */
export interface SceneState {
  layers: ViewLayer[];
  panel: PanelName | null;
  viewpoint: Viewpoint;
  /** Null chooses the best that the files offer. */
  colourBy: ColourMode | null;
  section: Section | null;
  /** Null: see-through while a scan is shown in it. */
  seeThroughModels: boolean | null;
  selection: Part | null;
  photo: Part | null;
  /** The ends of the measurements, two by two. */
  measured: Pick[];
  /** The places picked so far for an alignment. */
  pairing: ({ scanId: string } & { [Side in keyof PointPair]: PointPair[Side][] }) | null;
  /** Where the engine puts a scan until the user aligns it, by `pairKey`. */
  placements: Record<string, Placement>;
  /** What automatic registration found, by `pairKey`. The deposit keeps only the pose that was taken. */
  registrations: Record<string, Registration>;
  toleranceMetres: number;
  /** The last measurement. The deposit keeps its figures, but not its elements. */
  report: DeviationReport | null;
}

export interface ViewState extends SceneState {
  isContextLost: boolean;
  colours: ViewColours;
  navigation: "orbit" | "fly";
  eyeDome: boolean;
  pointSize: number;
  mostPoints: number;
  showStations: boolean;
  showSpaces: boolean;
}

export const emptyScene: SceneState = {
  layers: [],
  panel: null,
  viewpoint: "perspective",
  colourBy: null,
  section: null,
  seeThroughModels: null,
  selection: null,
  photo: null,
  measured: [],
  pairing: null,
  placements: {},
  registrations: {},
  toleranceMetres: 0.02,
  report: null,
};

export const useView = create<ViewState>(() => ({
  ...emptyScene,
  isContextLost: false,
  colours: { sky: "#ffffff", ground: "#ffffff", ink: "#000000", accent: "#000000", selection: "#000000" },
  navigation: "orbit",
  eyeDome: true,
  pointSize: 1,
  mostPoints: viewerLimits.pointsDrawn,
  showStations: true,
  showSpaces: false,
}));

/** What changes with every frame or move of the pointer. Only small components read it. */
export const useLive = create<{ frame: number; points: number; hover: Pick | null; pivot: Vector3 | null }>(() => ({
  frame: 0,
  points: 0,
  hover: null,
  pivot: null,
}));

export function setView(change: Partial<ViewState>): void {
  useView.setState(change);
}

export function changeLayer(id: string, change: Partial<ViewLayer>): void {
  useView.setState(({ layers }) => ({
    layers: layers.map((layer) => (layer.id === id ? { ...layer, ...change } : layer)),
  }));
}

export function setHidden({ id, hidden }: ViewLayer, parts: number[], hide: boolean): void {
  const changed = new Set(hidden);
  for (const part of parts) changed[hide ? "add" : "delete"](part);
  changeLayer(id, { hidden: changed });
}

export function scanLayers(layers: ViewLayer[]): ScanLayer[] {
  return layers.filter((layer): layer is ScanLayer => layer.info !== undefined);
}

/** The first is the one that scans are aligned with. The others are taken to share its frame. */
export function modelLayers(layers: ViewLayer[]): ModelLayer[] {
  return layers.filter((layer): layer is ModelLayer => layer.model !== undefined);
}
