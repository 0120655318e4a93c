// Keeps one viewer in step with the view's store and the deposit. It outlives the panel, so that a visit to another step
// loses neither the camera nor a build that is under way.
import { identityPose } from "../../shared/cloud/geometry";
import type { Deposit, DepositFile } from "../../shared/deposit/deposit";
import { phrase } from "../../shared/i18n/message";
import { Failure } from "../../shared/io/failure";
import { callEngine } from "../engine/client";
import { onShellEvent } from "../engine/shell";
import { currentDeposit, newId, useDepositStore } from "../stores/deposit";
import { notifyFailure } from "../stores/notices";
import { CloudLayer } from "../viewer/cloud-layer";
import { Viewer, type Pick } from "../viewer/viewer";
import { endHeadStart } from "../workspace/head-start";
import { viewableKind } from "../workspace/viewable";
import { openLayer } from "./open-layer";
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
} from "./scene";
import {
  changeLayer,
  emptyScene,
  modelLayers,
  scanLayers,
  setView,
  useLive,
  useView,
  type ViewLayer,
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
  if (useView.getState().layers.some((layer) => layer.file.id === file.id)) return;
  setView({ ...emptyScene, layers: [layerOf(file)] });
}

export function addFiles(files: DepositFile[]): void {
  useView.setState(({ layers }) => ({ layers: [...layers, ...files.map(layerOf)] }));
}

export function removeLayer(id: string): void {
  useView.setState(({ layers }) => ({ layers: layers.filter((layer) => layer.id !== id) }));
}

export function reopenLayer(id: string): void {
  const { files } = currentDeposit();
  const anew = ({ file }: ViewLayer): ViewLayer[] => files.filter((found) => found.id === file.id).map(layerOf);
  useView.setState(({ layers }) => ({ layers: layers.flatMap((layer) => (layer.id === id ? anew(layer) : [layer])) }));
}

function layerOf(file: DepositFile): ViewLayer {
  return { id: newId(), file, kind: viewableKind(file) ?? "model", visible: true, hidden: new Set() };
}

function clicked(pick: Pick | null): void {
  const { pairing, panel, measured, layers } = useView.getState();
  useLive.setState({ hover: pick });
  if (pairing) {
    const side = pairingSide(pairing);
    if (pick) setView({ panel: "alignment", pairing: { ...pairing, [side]: [...pairing[side], pick.point] } });
  } else if (panel === "measure") {
    if (pick) setView({ measured: [...measured, pick] });
  } else if (pick && modelLayers(layers).some(({ id }) => id === pick.layerId)) {
    setView({ selection: { layerId: pick.layerId, part: pick.part }, panel: panel ?? "model" });
  } else setView({ selection: null });
}

function openAndClose(viewer: Viewer, layers: ViewLayer[]): void {
  for (const [id, { closing }] of opened) {
    if (layers.some((layer) => layer.id === id)) continue;
    opened.delete(id);
    closing.abort();
    viewer.remove(id);
  }
  for (const layer of layers) {
    if (opened.has(layer.id)) continue;
    const closing = new AbortController();
    opened.set(layer.id, { closing, hasDigest: layer.file.inspection !== null, distances: "" });
    openLayer(viewer, layer, closing.signal);
  }
}

/** The octree's build began before the inspection had a digest to cache it by. */
function handInDigest(layer: ViewLayer, own: Opened, deposit: Deposit): void {
  const sha256 = own.hasDigest ? null : digestOf(deposit, layer);
  if (!sha256) return;
  own.hasDigest = true;
  callEngine("cloud", "identifyCloud", { cloudId: layer.id, sha256 }).then(
    (isCached) => isCached && reopenLayer(layer.id),
    () => undefined,
  );
}

const placing = new Set<string>();

async function placeBeside(scan: ViewLayer, model: ViewLayer, signal: AbortSignal): Promise<void> {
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

function measureDistances(viewer: Viewer, state: ViewState, layer: ViewLayer, own: Opened): void {
  const [model] = modelLayers(state.layers);
  const transform = colourModeOf(state) === "distance" && placementOf(state, currentDeposit(), layer)?.transform;
  const request = transform && {
    modelPath: model.file.source,
    transform,
    farthestMetres: distanceScaleOf(state).farthestMetres,
  };
  const key = request ? JSON.stringify(request) : "";
  const cloud = viewer.layer(layer.id);
  if (key === own.distances || !(cloud instanceof CloudLayer)) return;
  own.distances = key;
  cloud.measureWith(request ? (points) => callEngine("model", "distancesToModel", { ...request, ...points }) : null);
}

function reconcile(): void {
  if (!viewer) return;
  const state = useView.getState();
  const deposit = currentDeposit();
  const { layers } = state;
  const anchor = anchorOf(layers)?.id ?? "";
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
  openAndClose(viewer, layers);
  const [model] = modelLayers(layers);
  for (const layer of scanLayers(layers)) {
    const own = opened.get(layer.id) as Opened;
    handInDigest(layer, own, deposit);
    if (model) void placeBeside(layer, model, own.closing.signal);
    measureDistances(viewer, state, layer, own);
  }

  const settings = settingsOf(state, deposit);
  const key = JSON.stringify(settings, (_, value) => (value instanceof Set ? [...value] : value));
  const present = layers.filter(({ id }) => viewer?.layer(id)).map(({ id }) => id);
  if (key + present !== last.settings) viewer.show(settings);
  last.settings = key + present;
  viewer.controls.navigation = state.photo ? "station" : state.navigation;
  const contents = JSON.stringify([
    present,
    Object.keys(state.placements),
    scanLayers(layers).map((scan) => isBesideModel(state, deposit, scan)),
    layers.map(({ info }) => info?.outline.bounds),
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
  for (const { id } of scanLayers(useView.getState().layers)) changeLayer(id, { failure });
});
useDepositStore.subscribe(({ deposit }, before) => {
  if (!viewer) return;
  if (deposit.id !== before.deposit.id) return stopViewer();
  if (deposit.files === before.deposit.files && deposit.alignments === before.deposit.alignments) return;
  for (const { id, file } of useView.getState().layers) {
    const now = deposit.files.find((found) => found.id === file.id);
    const isSame = now?.source === file.source && now.bytes === file.bytes && now.modified === file.modified;
    if (!isSame || viewableKind(now) !== viewableKind(file)) reopenLayer(id);
  }
  reconcile();
});
