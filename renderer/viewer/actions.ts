import { Vector3, type Box3 } from "three";
import { applyPose, type Bounds, type Vec3 } from "../../shared/geometry";
import type { Target } from "../../shared/inspection";
import { currentDeposit } from "../stores/deposit";
import { poseOf, storeysOf } from "./arrangement";
import type { Viewpoint } from "./scene/camera-rig";
import { ModelDrawable } from "./scene/model-drawable";
import { theViewer } from "./session";
import { changeDrawable, setHidden, setView, useView, type ShownFile } from "./view-store";

/** Of a section box. */
export const thinnestMetres = 0.05;
const usualCutMetres = 1.2;
/** Takes in the floor itself, and a threshold or a step down. */
const belowFloorMetres = 0.16;

export function lookFrom(viewpoint: Viewpoint): void {
  setView({ viewpoint, photo: null });
  theViewer().rig.lookFrom(viewpoint);
  theViewer().fit();
}

export function fitView(): void {
  const { photo, viewpoint } = useView.getState();
  if (photo) lookFrom(viewpoint);
  else theViewer().fit();
}

/** A little more than all that is shown. */
export function sceneBounds(): Bounds {
  const { bulk } = theViewer();
  if (bulk.isEmpty()) return { min: [0, 0, 0], max: [1, 1, 1] };
  const { min, max } = bulk.expandByScalar(bulk.min.distanceTo(bulk.max) / 100);
  return { min: min.toArray(), max: max.toArray() };
}

export function sliceStorey(floor: number, cutMetres: number = usualCutMetres): void {
  const { min, max } = sceneBounds();
  const box: Bounds = { min: [min[0], min[1], floor - belowFloorMetres], max: [max[0], max[1], floor + cutMetres] };
  setView({ section: { box, floor } });
}

/** Shows the floor plan of the storey at or nearest to the ground, unless one is sliced already. */
export function showFloorPlan(): void {
  const { section, drawables, viewpoint } = useView.getState();
  const isSliced = section !== null && section.floor !== null;
  const heights = storeysOf(drawables).map(({ height }) => height);
  if (!isSliced) sliceStorey(heights.sort((a, b) => Math.abs(a) - Math.abs(b))[0] ?? sceneBounds().min[2]);
  if (!isSliced || viewpoint !== "plan") lookFrom("plan");
}

export function moveFace(side: keyof Bounds, axis: number, to: number): void {
  const box = structuredClone(useView.getState().section?.box);
  if (!box) return;
  box[side][axis] =
    side === "min" ? Math.min(to, box.max[axis] - thinnestMetres) : Math.max(to, box.min[axis] + thinnestMetres);
  setView({ section: { box, floor: null } });
}

/** Where a point of a drawable's file lies in the scene; null if the drawable has gone. */
export function inScene(drawableId: string, point: Vec3): Vector3 | null {
  const state = useView.getState();
  const drawable = state.drawables.find(({ id }) => id === drawableId);
  const pose = drawable && poseOf(state, currentDeposit(), drawable);
  return pose ? new Vector3(...applyPose(pose, point)) : null;
}

function fitAround(box: Box3): void {
  if (!box.isEmpty()) theViewer().fit(box.expandByScalar(1));
}

export function zoomToElements(drawable: ShownFile, ids: number[]): void {
  const drawn = theViewer().drawable(drawable.id);
  const wanted = new Set(ids);
  if (drawn instanceof ModelDrawable) fitAround(drawn.boxAround((id) => wanted.has(id)));
}

/** Makes sure that a scan or an element can be seen, and selects it. */
export function selectPart(drawable: ShownFile, part: number): void {
  changeDrawable(drawable.id, { visible: true });
  setHidden(drawable, [part], false);
  setView({ selection: { drawableId: drawable.id, part }, photo: null });
}

/** Goes to the place that a finding names. */
export function showTarget(drawable: ShownFile, target: Target): void {
  if ("image" in target) setView({ panel: "photos", photo: { drawableId: drawable.id, part: target.image } });
  if ("scan" in target) {
    selectPart(drawable, target.scan);
    setView({ panel: "drawables" });
  }
  if ("element" in target) {
    selectPart(drawable, target.element);
    // It may lie deep inside the building.
    const isDrawn = drawable.model?.elements.some(({ id }) => id === target.element);
    setView({ panel: "model", section: null, ...(isDrawn && { seeThroughModels: true }) });
    zoomToElements(drawable, [target.element]);
  }
}

/** Leaves whatever is under way, the innermost first. */
export function stepBack(): void {
  const { measuringFrom, pairing, photo, selection } = useView.getState();
  if (measuringFrom) setView({ measuringFrom: null });
  else if (pairing || photo || selection) setView({ pairing: null, photo: null, selection: null });
  else setView({ panel: null });
}
