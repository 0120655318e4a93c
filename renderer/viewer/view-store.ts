import type { Vector3 } from "three";
import { create } from "zustand";
import type { DeviationReport, Placement, PointPair, Registration } from "../../shared/alignment";
import type { CloudInfo, CloudTotals } from "../../shared/cloud";
import type { DepositFile } from "../../shared/deposit";
import type { Bounds, Vec3 } from "../../shared/geometry";
import type { FailureData } from "../../shared/io";
import { viewerLimits } from "../../shared/limits";
import type { ModelDescription } from "../../shared/model";
import type { Viewpoint } from "./scene/camera-rig";
import type { ColourMode, ViewColours } from "./scene/settings";
import type { Pick } from "./scene/viewer";

/** A file in the view. The store describes it; its points and triangles are the viewer's. */
export interface ShownFile {
  /** New each time that a file is opened. The engine knows a cloud by it. */
  id: string;
  /** As it was when it was opened. */
  file: DepositFile;
  kind: "cloud" | "model";
  visible: boolean;
  /** Scans by number, or elements by id. */
  hidden: ReadonlySet<number>;
  info?: CloudInfo;
  /** Set once the octree is whole. */
  totals?: CloudTotals;
  model?: ModelDescription;
  failure?: FailureData;
}

export type ShownCloud = ShownFile & { info: CloudInfo };
export type ShownModel = ShownFile & { model: ModelDescription };

export type PanelName =
  | "drawables"
  | "appearance"
  | "section"
  | "measure"
  | "coverage"
  | "photos"
  | "model"
  | "alignment"
  | "preview"
  | "help";

/** A scan, an element or an image of a drawable. */
export interface Part {
  drawableId: string;
  part: number;
}

export interface Section {
  box: Bounds;
  /** The floor's height if this is a storey slice. */
  floor: number | null;
}

/** A measurement in a file that has no digest yet. */
export interface WaitingMeasurement {
  id: string;
  time: string;
  from: { file: DepositFile; point: Vec3 };
  to: { file: DepositFile; point: Vec3 };
}

/** What belongs to the files on show, and goes with them. */
export interface SceneState {
  drawables: ShownFile[];
  panel: PanelName | null;
  viewpoint: Viewpoint;
  /** Null chooses the best that the files offer. */
  colourBy: ColourMode | null;
  /** 1 shows the points' tones as they are stored. Null lightens a dark scan. */
  brightness: number | null;
  isCeilingOff: boolean;
  section: Section | null;
  /** Null: see-through while a scan is shown in it. */
  seeThroughModels: boolean | null;
  selection: Part | null;
  photo: Part | null;
  /** The start of a measurement that has no end yet. */
  measuringFrom: Pick | null;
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
  waiting: WaitingMeasurement[];
  colours: ViewColours;
  navigation: "orbit" | "fly";
  eyeDome: boolean;
  pointSize: number;
  mostPoints: number;
  showStations: boolean;
  showSpaces: boolean;
}

export const emptyScene: SceneState = {
  drawables: [],
  panel: null,
  viewpoint: "perspective",
  colourBy: null,
  brightness: null,
  isCeilingOff: true,
  section: null,
  seeThroughModels: null,
  selection: null,
  photo: null,
  measuringFrom: null,
  pairing: null,
  placements: {},
  registrations: {},
  toleranceMetres: 0.02,
  report: null,
};

export const useView = create<ViewState>(() => ({
  ...emptyScene,
  isContextLost: false,
  waiting: [],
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

export function changeDrawable(id: string, change: Partial<ShownFile>): void {
  useView.setState(({ drawables }) => ({
    drawables: drawables.map((drawable) => (drawable.id === id ? { ...drawable, ...change } : drawable)),
  }));
}

export function setHidden({ id, hidden }: ShownFile, parts: number[], hide: boolean): void {
  const changed = new Set(hidden);
  for (const part of parts) changed[hide ? "add" : "delete"](part);
  changeDrawable(id, { hidden: changed });
}

export function scanDrawables(drawables: ShownFile[]): ShownCloud[] {
  return drawables.filter((drawable): drawable is ShownCloud => drawable.info !== undefined);
}

/** The first is the one that scans are aligned with. The others are taken to share its frame. */
export function modelDrawables(drawables: ShownFile[]): ShownModel[] {
  return drawables.filter((drawable): drawable is ShownModel => drawable.model !== undefined);
}
