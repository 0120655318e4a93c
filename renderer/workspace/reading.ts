import type { InspectedFile } from "../../shared/contract/inspection";
import type { DepositFile } from "../../shared/deposit/deposit";
import { patchFiles } from "../../shared/deposit/files";
import { msg } from "../../shared/i18n/message";
import type { IdsDocument } from "../../shared/inspection/inspection";
import { toFailureData } from "../../shared/io/failure";
import { callEngine } from "../engine/client";
import { t } from "../i18n";
import { currentDeposit, filled, now, recordInDeposit, useDepositStore } from "../stores/deposit";
import { runJob, type JobControls } from "../stores/jobs";
import { useWorkspace } from "../stores/workspace";
import { headStartOver } from "./head-start";

/** Results reach the deposit in batches, so that thousands of small files do not redraw the window for each. */
const batchMs = 300;

let running = false;

function waitingFiles(): DepositFile[] {
  const { missing, unreadable, paused } = useWorkspace.getState();
  if (paused) return [];
  return currentDeposit().files.filter(({ id, inspection }) => !inspection && !missing.has(id) && !unreadable.has(id));
}

/** One file at a time: a reader uses all cores by itself, and if the engine dies it is clear on which file. */
async function read(path: string, ids: IdsDocument[], controls: JobControls): Promise<InspectedFile> {
  try {
    return await callEngine("inspection", "inspect", { path, ids }, controls);
  } catch (error) {
    if (toFailureData(error).kind !== "engine-stopped") throw error;
    return callEngine("inspection", "inspectAfterStop", { path }, controls);
  }
}

async function readAll(files: DepositFile[], { signal, onProgress }: JobControls): Promise<void> {
  const { id: depositId, policy } = currentDeposit();
  const outdated = new AbortController();
  const stop = (): void => outdated.abort();
  signal.addEventListener("abort", stop);
  let current: DepositFile | undefined;
  const unwatch = useDepositStore.subscribe(({ deposit }, before) => {
    const left =
      current && deposit.files !== before.deposit.files && !deposit.files.some(({ id }) => id === current?.id);
    if (deposit.id !== depositId || deposit.policy !== policy || left) stop();
  });

  let results = new Map<string, Partial<DepositFile>>();
  const flush = (): void => {
    const batch = results;
    results = new Map();
    if (batch.size === 0) return;
    recordInDeposit((deposit) => (deposit.policy === policy ? filled(patchFiles(deposit, batch)) : deposit));
  };
  const flushing = setInterval(flush, batchMs + files.length / 10);

  const total = files.reduce((sum, { bytes }) => sum + bytes, 0);
  let [done, lastReport] = [0, 0];
  for (const file of files) {
    current = file;
    let reached = 0;
    const report = (share: number): void => {
      reached = Math.max(reached, share);
      if (performance.now() - lastReport < 100) return;
      lastReport = performance.now();
      onProgress({
        stage: msg("Reading the files"),
        done: done + reached * file.bytes,
        total,
        unit: "bytes",
        subject: file.path,
      });
    };
    report(0);
    try {
      const { inspection, modified } = await read(file.source, policy?.ids ?? [], {
        signal: outdated.signal,
        onProgress: (progress) => report(progress.total > 0 ? progress.done / progress.total : 0),
      });
      results.set(file.id, {
        inspection: { ...inspection, path: file.path },
        inspected: now(),
        bytes: inspection.bytes,
        modified,
      });
    } catch (error) {
      if (outdated.signal.aborted) break;
      useWorkspace.setState(({ unreadable }) => ({
        unreadable: new Map(unreadable).set(file.id, toFailureData(error)),
      }));
    }
    done += file.bytes;
  }
  clearInterval(flushing);
  unwatch();
  flush();
  if (signal.aborted && currentDeposit().id === depositId) useWorkspace.setState({ paused: true });
}

async function readWaitingFiles(): Promise<void> {
  if (running) return;
  running = true;
  try {
    await headStartOver();
    for (let files = waitingFiles(); files.length > 0; files = waitingFiles()) {
      await runJob(t("Reading the files"), (controls) => readAll(files, controls));
    }
  } finally {
    running = false;
  }
}

/** Whatever leaves a file without an inspection, be it adding, a change on disk or a new policy, has it read. */
export function startReading(): void {
  const check = (): void => queueMicrotask(() => void readWaitingFiles());
  useDepositStore.subscribe(({ deposit }, before) => deposit.files !== before.deposit.files && check());
  useWorkspace.subscribe(check);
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
