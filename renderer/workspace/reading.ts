import type { InspectedFile, InspectionUpdate } from "../../shared/contract";
import { needsReading, patchFiles, withInspections, type DepositFile } from "../../shared/deposit";
import { isSmall, toFailureData, type FailureData } from "../../shared/io";
import { callEngine } from "../engine/client";
import { t } from "../i18n";
import { currentDeposit, filled, recordInDeposit, useDepositStore } from "../stores/deposit";
import { runJob, type JobControls } from "../stores/jobs";
import { useWorkspace } from "../stores/workspace";
import { hasFewCores, headStartOver } from "./head-start";

/** Results reach the deposit in batches, so that thousands of small files do not redraw the window for each. */
const batchMs = 300;

let running = false;
/** The id of the file on which the engine has died. */
let stoppedOn: string | undefined;

function waitingFiles(): DepositFile[] {
  const { missing, unreadable, paused } = useWorkspace.getState();
  if (paused) return [];
  return currentDeposit().files.filter(
    (file) => needsReading(file) && !missing.has(file.id) && !unreadable.has(file.id),
  );
}

function markUnreadable(ids: string[], failure: FailureData): void {
  useWorkspace.setState(({ unreadable }) => ({
    unreadable: new Map([...unreadable, ...ids.map((id) => [id, failure] as const)]),
  }));
}

/** Has the engine read the files, until it is done or what it was asked no longer applies. */
async function read(waiting: DepositFile[], { signal, onProgress }: JobControls): Promise<void> {
  const { id: depositId, policy } = currentDeposit();
  const pending = new Set(waiting.map(({ id }) => id));
  const outdated = new AbortController();
  signal.addEventListener("abort", () => outdated.abort());
  const unwatch = useDepositStore.subscribe(({ deposit }, before) => {
    const anyLeft = deposit.files.length < before.deposit.files.length;
    const stillThere = anyLeft ? deposit.files.filter(({ id }) => pending.has(id)).length : pending.size;
    if (deposit.id !== depositId || deposit.policy !== policy || stillThere < pending.size) outdated.abort();
  });

  let results = new Map<string, InspectedFile>();
  const flush = (): void => {
    const batch = results;
    results = new Map();
    if (batch.size === 0) return;
    recordInDeposit((deposit) => (deposit.policy === policy ? filled(withInspections(deposit, batch)) : deposit));
  };
  const flushing = setInterval(flush, batchMs + waiting.length / 10);

  let inHand: string | undefined;
  const onUpdate = (update: InspectionUpdate): void => {
    inHand = update.state === "started" ? update.id : undefined;
    if (update.state === "started") return;
    pending.delete(update.id);
    if (update.id === stoppedOn) stoppedOn = undefined;
    if (update.state === "read") results.set(update.id, update.result);
    else markUnreadable([update.id], update.failure);
  };

  const files = waiting.map(({ id, path, source, bytes }) => {
    return { id, path, source, bytes, quality: true, stoppedEngine: id === stoppedOn };
  });
  try {
    const request = { files, ids: policy?.ids ?? [], atOnce: 1 };
    await callEngine("inspection", "inspectFiles", request, { signal: outdated.signal, onProgress, onUpdate });
  } catch (error) {
    if (!outdated.signal.aborted) afterFailure(toFailureData(error), [...pending], inHand);
  }
  clearInterval(flushing);
  unwatch();
  flush();
  if (signal.aborted && currentDeposit().id === depositId) useWorkspace.setState({ paused: true });
}

/** A file on which the engine dies gets one more try, without its format's reader. */
function afterFailure(failure: FailureData, pending: string[], inHand: string = pending[0]): void {
  if (failure.kind !== "engine-stopped" || pending.length === 0) return markUnreadable(pending, failure);
  if (inHand === stoppedOn) markUnreadable([inHand], failure);
  stoppedOn = inHand === stoppedOn ? undefined : inHand;
}

async function readWaitingFiles(): Promise<void> {
  if (running) return;
  running = true;
  try {
    await headStartOver();
    for (let files = waitingFiles(); files.length > 0; files = waitingFiles()) {
      await runJob(t("Reading the files"), (controls) => read(files, controls));
    }
  } finally {
    running = false;
  }
}

/** Whatever leaves a file without a current inspection has it read: adding, a change on disk, a policy, an update. */
export function startReading(): void {
  const check = (): void => queueMicrotask(() => void readWaitingFiles());
  useDepositStore.subscribe(({ deposit }, before) => deposit.files !== before.deposit.files && check());
  useWorkspace.subscribe(check);
}

/**
 * With few cores, building a scan's octree would hold up the verdict on it. This settles when the file has been read,
 * or will not be. It is null where there is nothing to wait for, or other large files would have to be waited for too.
 */
export function verdictFirst({ id }: DepositFile): Promise<void> | null {
  const isWaiting = (): boolean => waitingFiles().some((file) => file.id === id);
  const large = waitingFiles().filter((file) => !isSmall(file));
  if (!hasFewCores || large.length !== 1 || large[0].id !== id) return null;
  return new Promise((resolve) => {
    const check = (): void => {
      if (isWaiting()) return;
      stops.forEach((stop) => stop());
      resolve();
    };
    const stops = [useDepositStore.subscribe(check), useWorkspace.subscribe(check)];
  });
}

export function resumeReading(): void {
  useWorkspace.setState({ paused: false, unreadable: new Map() });
}

export function readAgain(ids: Iterable<string>): void {
  recordInDeposit((deposit) =>
    patchFiles(deposit, new Map([...ids].map((id) => [id, { inspection: null, inspected: null }]))),
  );
  resumeReading();
}
