import type { CloudUpdate } from "../../shared/cloud";
import { newQueue, toFailureData } from "../../shared/io";
import type { MeshBatch } from "../../shared/model";
import { baseName } from "../../shared/paths";
import { callEngine } from "../engine/client";
import { t } from "../i18n";
import { runJob, type JobControls } from "../stores/jobs";
import { verdictFirst } from "../workspace/reading";
import type { CloudDrawable } from "./scene/cloud-drawable";
import type { Viewer } from "./scene/viewer";
import { changeDrawable, type ShownFile } from "./view-store";

/** Brings a drawable's file from the engine into the viewer. `closed` ends that, and lets the engine go of it. */
export function openDrawable(viewer: Viewer, drawable: ShownFile, closed: AbortSignal): void {
  const failed = (error: unknown): void => changeDrawable(drawable.id, { failure: toFailureData(error) });
  const label = t("Opening {name}", { name: baseName(drawable.file.path) });
  const opened = runJob(label, ({ signal, onProgress }) => {
    const either = new AbortController();
    for (const cause of [signal, closed]) cause.addEventListener("abort", () => either.abort());
    const controls = { signal: either.signal, onProgress };
    return drawable.kind === "cloud"
      ? openCloud(viewer, drawable, controls, closed, failed)
      : openModel(viewer, drawable, controls);
  });
  viewer.busyUntil(opened).catch(failed);
}

async function openCloud(
  viewer: Viewer,
  { id: cloudId, file }: ShownFile,
  controls: JobControls,
  closed: AbortSignal,
  failed: (error: unknown) => void,
): Promise<void> {
  viewer.expectCloud();
  let cloud = null as CloudDrawable | null;
  const verdict = verdictFirst(file);
  const onUpdate = (update: CloudUpdate): void => {
    if (closed.aborted) return;
    if (update.kind === "preview") return cloud?.addPreview(update.points);
    if (update.kind === "nodes") return cloud?.addNodes(update.table);
    const readNode = (node: number): Promise<Int32Array> => callEngine("cloud", "readCloudNode", { cloudId, node });
    // Only now is it sure that the engine knows the cloud. If that has stopped, the opening fails and says so.
    if (!cloud) verdict?.then(() => callEngine("cloud", "resumeCloud", { cloudId })).catch(() => undefined);
    cloud ??= viewer.addCloud(cloudId, { info: update.info, readNode, failed });
    for (const points of update.sample ?? []) cloud.addPreview(points);
    cloud.outline = update.info.outline;
    changeDrawable(cloudId, { info: update.info });
  };
  const { source: path, bytes, modified, inspection } = file;
  const request = { cloudId, path, bytes, modified, sha256: inspection?.sha256 ?? null, paused: verdict !== null };
  const opening = callEngine("cloud", "openCloud", request, { ...controls, onUpdate });
  // After the opening has ended, or the engine might be asked to close what it has not begun to open.
  const close = (): Promise<null> => callEngine("cloud", "closeCloud", { cloudId });
  closed.addEventListener("abort", () => void opening.then(close, close).catch(() => undefined));
  const totals = await opening.catch((error) => {
    cloud?.endBuild("broken off");
    throw error;
  });
  cloud?.endBuild("whole");
  changeDrawable(cloudId, { totals });
}

/** Each model takes a worker and its memory while its shapes are built. */
const inTurn = newQueue();

async function openModel(viewer: Viewer, { id, file }: ShownFile, controls: JobControls): Promise<void> {
  const batches: MeshBatch[] = [];
  const onUpdate = (batch: MeshBatch): void => void batches.push(batch);
  const model = await inTurn(() =>
    callEngine("model", "openModel", { modelPath: file.source }, { ...controls, onUpdate }),
  );
  controls.signal.throwIfAborted();
  viewer.addModel(id, model, batches);
  changeDrawable(id, { model });
}
