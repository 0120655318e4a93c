// Keeps one viewer in step with the view's store and the deposit. It outlives the panel, so that a visit to another step
// loses neither the camera nor a build that is under way.
import type { Deposit, DepositFile } from "../../shared/deposit";
import { kindOf } from "../../shared/formats";
import { identityPose } from "../../shared/geometry";
import { phrase } from "../../shared/i18n";
import { Failure } from "../../shared/io";
import { callEngine } from "../engine/client";
import { onShellEvent } from "../engine/shell";
import { currentDeposit, newId, useDepositStore } from "../stores/deposit";
import { notifyFailure } from "../stores/notices";
import { endHeadStart } from "../workspace/head-start";
import {
  anchorOf,
  colourModeOf,
  digestOf,
  distanceScaleOf,
  isBesideModel,
  pairingSide,
  pairKey,
  placementOf,
  settingsOf,
} from "./arrangement";
import { keepMeasurements, measureAt } from "./measurements";
import { openDrawable } from "./open-drawable";
import { CloudDrawable } from "./scene/cloud-drawable";
import { Viewer, type Pick } from "./scene/viewer";
import {
  changeDrawable,
  emptyScene,
  modelDrawables,
  scanDrawables,
  setView,
  useLive,
  useView,
  type ShownFile,
  type ViewState,
} from "./view-store";

interface Opened {
  closing: AbortController;
  hasDigest: boolean;
  /** The request that its points are being measured by. */
  distances: string;
}

let viewer: Viewer | null = null;
const opened = new Map<string, Opened>();
const last = { settings: "", anchor: "", fitted: false, contents: "", side: "" };

/** For the controls, which exist only while there is a viewer. */
export function theViewer(): Viewer {
  if (!viewer) throw new Error("The view is not running.");
  return viewer;
}

/** Null without WebGL. */
export function startViewer(): Viewer | null {
  viewer ??= Viewer.create(settingsOf(useView.getState(), currentDeposit()), {
    framed: (points) => useLive.setState(({ frame }) => ({ frame: frame + 1, points })),
    pointsShown: endHeadStart,
    hovered: (hover) => useLive.setState({ hover }),
    pivoted: (pivot) => useLive.setState({ pivot }),
    contextLost: (lost) => setView({ isContextLost: lost }),
    clicked,
  });
  return viewer;
}

export function stopViewer(): void {
  setView({ ...emptyScene, isContextLost: false });
  viewer?.dispose();
  viewer = null;
}

/** A file that is in the view already keeps its company. */
export function showFile(file: DepositFile): void {
  if (useView.getState().drawables.some((drawable) => drawable.file.id === file.id)) return;
  setView({ ...emptyScene, drawables: [drawableOf(file)] });
}

export function showFiles(files: DepositFile[]): void {
  useView.setState(({ drawables }) => ({ drawables: [...drawables, ...files.map(drawableOf)] }));
}

export function showOnly({ id }: DepositFile): void {
  useView.setState(({ drawables }) => ({ drawables: drawables.filter(({ file }) => file.id === id) }));
  viewer?.fit();
}

export function removeDrawable(id: string): void {
  useView.setState(({ drawables }) => ({ drawables: drawables.filter((drawable) => drawable.id !== id) }));
}

export function reopenDrawable(id: string): void {
  const { files } = currentDeposit();
  const anew = ({ file }: ShownFile): ShownFile[] => files.filter((found) => found.id === file.id).map(drawableOf);
  useView.setState(({ drawables }) => ({
    drawables: drawables.flatMap((drawable) => (drawable.id === id ? anew(drawable) : [drawable])),
  }));
}

function drawableOf(file: DepositFile): ShownFile {
  return { id: newId(), file, kind: kindOf(file) ?? "model", visible: true, hidden: new Set() };
}

function clicked(pick: Pick | null): void {
  const { pairing, panel, drawables } = useView.getState();
  useLive.setState({ hover: pick });
  if (pairing) {
    const side = pairingSide(pairing);
    if (pick) setView({ panel: "alignment", pairing: { ...pairing, [side]: [...pairing[side], pick.point] } });
  } else if (panel === "measure") {
    if (pick) measureAt(pick);
  } else if (pick && modelDrawables(drawables).some(({ id }) => id === pick.drawableId)) {
    setView({ selection: { drawableId: pick.drawableId, part: pick.part }, panel: panel ?? "model" });
  } else setView({ selection: null });
}

function openAndClose(viewer: Viewer, drawables: ShownFile[]): void {
  for (const [id, { closing }] of opened) {
    if (drawables.some((drawable) => drawable.id === id)) continue;
    opened.delete(id);
    closing.abort();
    viewer.remove(id);
  }
  for (const drawable of drawables) {
    if (opened.has(drawable.id)) continue;
    const closing = new AbortController();
    opened.set(drawable.id, { closing, hasDigest: drawable.file.inspection !== null, distances: "" });
    openDrawable(viewer, drawable, closing.signal);
  }
}

/** The octree's build began before the inspection had a digest to cache it by. */
function handInDigest(drawable: ShownFile, own: Opened, deposit: Deposit): void {
  const sha256 = own.hasDigest ? null : digestOf(deposit, drawable);
  if (!sha256) return;
  own.hasDigest = true;
  callEngine("cloud", "identifyCloud", { cloudId: drawable.id, sha256 }).then(
    (isCached) => isCached && reopenDrawable(drawable.id),
    () => undefined,
  );
}

const placing = new Set<string>();

async function placeBeside(scan: ShownFile, model: ShownFile, signal: AbortSignal): Promise<void> {
  const key = pairKey(scan, model);
  if (placing.has(key) || key in useView.getState().placements) return;
  placing.add(key);
  const paths = { scanPath: scan.file.source, modelPath: model.file.source };
  const placement = await callEngine("model", "placeScan", paths, { signal }).catch((error) => {
    notifyFailure(error);
    return { transform: identityPose, method: "as-placed" as const, sideBySide: null };
  });
  useView.setState(({ placements }) => ({ placements: { ...placements, [key]: placement } }));
  placing.delete(key);
}

function measureDistances(viewer: Viewer, state: ViewState, drawable: ShownFile, own: Opened): void {
  const [model] = modelDrawables(state.drawables);
  const transform = colourModeOf(state) === "distance" && placementOf(state, currentDeposit(), drawable)?.transform;
  const request = transform && {
    modelPath: model.file.source,
    transform,
    farthestMetres: distanceScaleOf(state).farthestMetres,
  };
  const key = request ? JSON.stringify(request) : "";
  const cloud = viewer.drawable(drawable.id);
  if (key === own.distances || !(cloud instanceof CloudDrawable)) return;
  own.distances = key;
  cloud.measureWith(request ? (points) => callEngine("model", "distancesToModel", { ...request, ...points }) : null);
}

function reconcile(): void {
  if (!viewer) return;
  const state = useView.getState();
  const deposit = currentDeposit();
  const { drawables } = state;
  const anchor = anchorOf(drawables)?.id ?? "";
  if (anchor !== last.anchor) {
    // The scene's frame changes, and what was given in the old one goes.
    Object.assign(last, { anchor, fitted: false });
    useLive.setState({ hover: null });
    return setView({ section: null, photo: null, pairing: null });
  }
  const side = state.pairing ? pairingSide(state.pairing) : "";
  if (side !== last.side) {
    Object.assign(last, { side, fitted: false });
    return setView({ section: null });
  }
  openAndClose(viewer, drawables);
  const [model] = modelDrawables(drawables);
  for (const drawable of scanDrawables(drawables)) {
    const own = opened.get(drawable.id) as Opened;
    handInDigest(drawable, own, deposit);
    if (model) void placeBeside(drawable, model, own.closing.signal);
    measureDistances(viewer, state, drawable, own);
  }

  const settings = settingsOf(state, deposit);
  const key = JSON.stringify(settings, (_, value) => (value instanceof Set ? [...value] : value));
  const present = drawables.filter(({ id }) => viewer?.drawable(id)).map(({ id }) => id);
  if (key + present !== last.settings) viewer.show(settings);
  last.settings = key + present;
  viewer.controls.navigation = state.photo ? "station" : state.navigation;
  const contents = JSON.stringify([
    present,
    Object.keys(state.placements),
    scanDrawables(drawables).map((scan) => isBesideModel(state, deposit, scan)),
    drawables.map(({ info }) => info?.outline.bounds),
  ]);
  if (anchor && !last.fitted) viewer.rig.lookFrom(state.viewpoint);
  if (anchor && (!last.fitted || (viewer.isFitted && contents !== last.contents))) viewer.fit();
  Object.assign(last, { fitted: true, contents });
}

useView.subscribe(reconcile);
onShellEvent((event) => {
  if (event.type !== "engine-stopped" || event.area !== "cloud") return;
  const failure = new Failure(
    "engine-stopped",
    phrase("The engine stopped unexpectedly."),
    "Nothing is lost. Try again.",
  );
  for (const { id } of scanDrawables(useView.getState().drawables)) changeDrawable(id, { failure });
});
useDepositStore.subscribe(({ deposit }, before) => {
  if (!viewer) return;
  if (deposit.id !== before.deposit.id) return stopViewer();
  if (deposit.files === before.deposit.files && deposit.alignments === before.deposit.alignments) return;
  for (const { id, file } of useView.getState().drawables) {
    const now = deposit.files.find((found) => found.id === file.id);
    const isSame = now?.source === file.source && now.bytes === file.bytes && now.modified === file.modified;
    if (!isSame || kindOf(now) !== kindOf(file)) reopenDrawable(id);
  }
  reconcile();
  keepMeasurements();
});
